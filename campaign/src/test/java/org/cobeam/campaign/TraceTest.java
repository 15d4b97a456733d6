package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cobeam.campaign.Samples.campaign;
import static org.cobeam.campaign.Samples.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.cobeam.campaign.internal.store.CsvFile;
import org.cobeam.core.InputException;
import org.cobeam.mac.trace.PacketEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    @TempDir
    Path out;

    private double total(String column) throws IOException {
        return rows(out.resolve("users.csv")).stream()
                .filter(row -> row.text("scheme").equals("paper") && row.number("drop") == 1)
                .mapToDouble(row -> row.number(column))
                .sum();
    }

    @Test
    void filesAgreeWithTheResultsAndChangeNone(@TempDir Path untraced) throws IOException {
        campaign("run").out(untraced).execute();
        campaign("run")
                .out(out)
                .trace("packets")
                .trace("Allocations")
                .trace("backhaul")
                .trace("handovers")
                .execute();
        Samples.assertSameTables(out, untraced);
        Path drop = out.resolve("traces/1-paper/drop-1");
        assertThat(rows(drop.resolve("packets.csv")).stream()
                        .filter(row -> row.text("outcome").equals("delivered"))
                        .mapToDouble(row -> row.number("size_bytes"))
                        .sum())
                .isPositive()
                .isEqualTo(total("bytes_delivered"));
        assertThat(rows(drop.resolve("backhaul.csv")))
                .isNotEmpty()
                .allMatch(row -> row.number("arrival_ns") >= row.number("time_ns") + 2e6);
        assertThat(rows(drop.resolve("allocations.csv")))
                .isNotEmpty()
                .allMatch(row -> row.number("power_share") <= 1 + 1e-9);
        assertThat(drop.resolve("handovers.csv")).hasContent("time_ns,user,from_cell,to_cell,pending_packets\n");
    }

    @Test
    void aDropRunsAgainOnlyIfItsTraceIsMissing() throws IOException {
        campaign("run").out(out).trace("packets").execute();
        Path file = out.resolve("traces/0-max-slnr/drop-2/packets.csv");
        String before = Files.readString(file);
        Files.delete(file);
        Samples.Watcher watcher = new Samples.Watcher();
        campaign("run").out(out).trace("packets").progress(watcher).execute();
        assertThat(watcher.found).isEqualTo(5);
        assertThat(file).hasContent(before);
    }

    @Test
    void aListenerHearsEveryDropEvenOfAFinishedFolder() throws IOException {
        campaign("run").out(out).execute();
        LongAdder delivered = new LongAdder();
        campaign("run")
                .out(out)
                .subscribe("packets", PacketEvent.class, (origin, event) -> {
                    if (origin.equals(new TraceListener.Origin(Map.of(), "paper", 1))
                            && event.outcome() == PacketEvent.Outcome.DELIVERED) {
                        delivered.increment();
                    }
                })
                .execute();
        assertThat(delivered.doubleValue()).isPositive().isEqualTo(total("packets_delivered"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1400, 70_001})
    void tsharkReadsThePcapWithoutComplaint(int sizeBytes) throws Exception {
        String tshark = Samples.tool("tshark");
        campaign("run", "traffic.packet_size", sizeBytes + " B")
                .out(out)
                .trace("pcap")
                .trace("packets")
                .execute();
        Path drop = out.resolve("traces/1-paper/drop-1");
        List<String[]> frames = Samples.output(
                        tshark,
                        "-n",
                        "-r",
                        drop.resolve("delivered.pcap").toString(),
                        "-o",
                        "ip.check_checksum:TRUE",
                        "-T",
                        "fields",
                        "-e",
                        "frame.time_epoch",
                        "-e",
                        "ip.len",
                        "-e",
                        "ip.dst",
                        "-e",
                        "ip.checksum.status",
                        "-e",
                        "_ws.expert",
                        "-e",
                        "_ws.malformed",
                        "-e",
                        "_ws.short")
                .lines()
                .map(line -> line.strip().split("\t"))
                .toList();
        // A good checksum has status 1, and the three fields for complaints are empty.
        assertThat(frames)
                .isNotEmpty()
                .allSatisfy(frame -> assertThat(frame).hasSize(4).endsWith("1"));
        assertThat(frames.stream()
                        .mapToDouble(frame -> Double.parseDouble(frame[1]))
                        .sum())
                .isEqualTo(total("bytes_delivered"));
        CsvFile.Line first = rows(drop.resolve("packets.csv")).stream()
                .filter(row -> row.text("outcome").equals("delivered"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(frames.get(0)[0]) * 1e9).isCloseTo(first.number("time_ns"), within(0.5));
        assertThat(frames.get(0)[2]).isEqualTo("10.0.0." + (int) (first.number("user") + 1));
    }

    @Test
    void labelsCannotLeadOutOfTheFolder() throws IOException {
        campaign("run", "drops", "1", "schemes", "[{type: max-snr, label: ../../x}]")
                .out(out.resolve("in"))
                .trace("packets")
                .execute();
        assertThat(out.resolve("in/traces/0-x/drop-0/packets.csv")).exists();
    }

    @Test
    void mistakesAreRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> campaign("run").trace("pakets"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean 'packets'");
        assertThatThrownBy(() -> campaign("run").subscribe("backhaul", PacketEvent.class, (origin, event) -> {}))
                .hasMessageContaining("emits BackhaulEvent");
        assertThatThrownBy(campaign("rates").out(out).trace("packets")::execute).hasMessageContaining("cobeam run");
        assertThat(out).isEmptyDirectory();
    }
}
