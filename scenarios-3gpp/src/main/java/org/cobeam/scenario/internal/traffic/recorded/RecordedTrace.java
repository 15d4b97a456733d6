package org.cobeam.scenario.internal.traffic.recorded;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.ColumnNote;
import org.cobeam.config.spi.table.Table;
import org.cobeam.config.spi.table.TableQuery;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.config.Unit;

/**
 * The packets to replay, in order of time.
 *
 * @param sentences the start of the file's note
 */
public record RecordedTrace(Path file, List<RecordedPacket> packets, long rowsRead, List<String> sentences) {
    private static final int PEAK_BYTES_PER_PACKET = 256;
    private static final Column SIZE = Column.required(
                    "size",
                    "bytes",
                    "length",
                    "packet_size",
                    "frame.len",
                    "_ws.col.length",
                    "_ws.col.packet_length",
                    "packet_length",
                    "len",
                    "ip.len")
            .in(Unit.SIZE, "B");
    private static final Column USER = Column.optional("user", "ue");
    private static final Column SOURCE = Column.optional(
                    "source", "src", "_ws.col.source", "_ws.col.def_src", "ip.src", "src_ip", "source_ip")
            .lenient();
    private static final Column DESTINATION = Column.optional(
                    "destination",
                    "dst",
                    "_ws.col.destination",
                    "_ws.col.def_dst",
                    "ip.dst",
                    "dst_ip",
                    "destination_ip")
            .lenient();
    private static final Column SOURCE_V6 =
            Column.optional("ipv6.src").called("IPv6 source").lenient();
    private static final Column DESTINATION_V6 =
            Column.optional("ipv6.dst").called("IPv6 destination").lenient();

    /** Reads a trace, and refuses the rows of users beyond a number. */
    public static RecordedTrace read(Recording recording, int users) {
        List<Column> addresses = List.of(SOURCE, DESTINATION, SOURCE_V6, DESTINATION_V6);
        List<Column> others =
                List.of(PacketClock.TIME, SIZE, USER, PacketClock.GAP, PacketClock.GAP_AFTER, PacketClock.NUMBER);
        TableQuery query = new TableQuery(
                Stream.concat(others.stream(), addresses.stream()).toList(),
                TableQuery.chosenIn(recording.columns()),
                Objects.requireNonNullElse(recording.select(), List.of()),
                recording.sheet(),
                first -> Objects.requireNonNullElse(recording.headings(), List.of()),
                "traffic.columns");
        try (Table table = Table.open(recording.file(), query)) {
            PacketClock clock = new PacketClock(table);
            List<RecordedPacket> all = new ArrayList<>();
            Map<String, String> spellings = new HashMap<>();
            long[] blank = {0};
            long most = Runtime.getRuntime().maxMemory() / PEAK_BYTES_PER_PACKET;
            table.forEachRow(
                    row -> {
                        // Users add sums and charts beside an export, and these can reach below it.
                        if (Stream.of(clock.column(), SIZE, USER, SOURCE, DESTINATION)
                                .noneMatch(row::has)) {
                            blank[0]++;
                            return;
                        }
                        if (all.size() >= most) {
                            throw row.error("the trace does not fit in memory; use a part of it");
                        }
                        all.add(new RecordedPacket(
                                clock.read(row),
                                bytes(row),
                                table.has(USER) ? (int) row.integer(USER, 0, users - 1) : RecordedPacket.EVERYONE,
                                spellings.computeIfAbsent(
                                        row.text(row.has(SOURCE) ? SOURCE : SOURCE_V6), Directions::address),
                                spellings.computeIfAbsent(
                                        row.text(row.has(DESTINATION) ? DESTINATION : DESTINATION_V6),
                                        Directions::address)));
                    },
                    row -> {
                        if (row.has(clock.column())) {
                            clock.read(row);
                        }
                    });
            boolean directed = recording.device() != null
                    || (recording.direction() != null && recording.direction() != Recording.Direction.BOTH);
            List<String> sentences = new ArrayList<>(table.describe(Stream.concat(
                            Stream.of(clock.column(), SIZE, USER),
                            addresses.stream().filter(column -> directed))
                    .toList()));
            if (blank[0] > 0) {
                sentences.add("Left out " + Names.count(blank[0], "row") + " with no time and no size");
            }
            long originNs = clock.originNs(recording.origin(), sentences);
            List<RecordedPacket> packets = Directions.choose(recording, all, sentences).stream()
                    .map(packet -> packet.since(originNs))
                    .sorted(Comparator.comparingLong(RecordedPacket::timeNs))
                    .toList();
            if (!table.has(USER)) {
                sentences.add("Every user gets every packet");
            }
            return new RecordedTrace(recording.file(), packets, table.rowsRead(), List.copyOf(sentences));
        }
    }

    private static int bytes(TableRow row) {
        double bytes = row.number(SIZE);
        if (bytes < 1 || bytes > 1e9 || Math.abs(bytes - Math.rint(bytes)) > 1e-6) {
            throw row.error("the size must be a whole number of bytes from 1 B to 1 GB");
        }
        return (int) Math.round(bytes);
    }

    /** Returns the file's one note, for a drop that is measured between two times. */
    public String note(long fromNs, long toNs) {
        List<String> all = new ArrayList<>(sentences);
        all.add(
                0,
                Names.count(packets.size(), "packet")
                        + (packets.size() == rowsRead ? "" : " selected from " + rowsRead));
        all.add("Packets in the warm-up: " + between(0, fromNs) + "; in the measured time: " + between(fromNs, toNs)
                + "; after the end: " + between(toNs, Long.MAX_VALUE));
        return ColumnNote.of(file, all);
    }

    /** Warns if no packet arrives while a drop is measured. */
    public Optional<String> warning(long fromNs, long toNs) {
        if (between(fromNs, toNs) > 0) {
            return Optional.empty();
        }
        return Optional.of("no packet of " + file.getFileName() + " arrives in the measured time, from " + text(fromNs)
                + " to " + text(toNs)
                + (packets.isEmpty()
                        ? "; it lists none"
                        : "; they come from " + text(packets.get(0).timeNs()) + " to "
                                + text(packets.get(packets.size() - 1).timeNs())
                                + ". Change warm_up or duration, or set traffic.origin to first-packet"));
    }

    private long between(long fromNs, long toNs) {
        return packets.stream()
                .filter(packet -> packet.timeNs() >= fromNs && packet.timeNs() < toNs)
                .count();
    }

    private static String text(long ns) {
        return Quantities.format((double) ns, Unit.TIME);
    }
}
