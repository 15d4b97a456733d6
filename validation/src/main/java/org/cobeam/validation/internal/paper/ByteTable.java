package org.cobeam.validation.internal.paper;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.spi.probe.FreeSetFormulas;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Text;
import org.cobeam.validation.internal.lab.Trial;

/** Table II, counted from the messages that the schemes encode. */
public final class ByteTable {
    private static final String NETWORKS = ", with (antennas, cells) = (4, 7) and (8, 9)";
    private static final String ONE_ROUND_A_PERIOD = """
            preset: rayleigh
            antennas: 4
            cells: 7
            users_per_cell: 1
            duration: 20 ms
            warm_up: 0 ms
            coordination: {period: 10 ms, objective: sum-rate}
            schemes: [{type: free-set, alphas: [3, 4], bits: 1}]
            """;

    /**
     * One scheme in one network.
     *
     * @param publishedBytes 0 if the paper's table leaves it out
     * @param printedBits by the paper's formula
     * @param expectedBits by the formula of our protocol
     */
    private record Entry(Size size, long publishedBytes, long printedBits, long expectedBits, long countedBits) {}

    private ByteTable() {}

    public static Section study(Lab lab) {
        Section section = new Section(
                "Bytes",
                "Every message is encoded to bits and counted as it is sent. Our free-set numbers only the allowed sets in its decision, which gives the paper's table but not its printed formula. Our WMMSE sends two scalars for each ordered pair of cells in an iteration, 2κn·N(N − 1) bits, where the paper counts 3κn·N². Large-scale gains, shared once a drop, are not counted here.");
        Map<String, List<Entry>> entries = new LinkedHashMap<>();
        entries.put("free-set", List.of(centralised(Size.SMALL, 32), centralised(Size.LARGE, 91)));
        entries.put("wmmse", List.of(wmmse(Size.SMALL, 74), wmmse(Size.LARGE, 304)));
        entries.put("global", List.of(global(Size.SMALL, 74), global(Size.LARGE, 405)));
        entries.put(
                "decentralised free-set",
                Size.BOTH.stream().map(ByteTable::decentralised).toList());
        List<List<String>> rows = new ArrayList<>();
        entries.forEach((scheme, pair) -> {
            section.add(Check.equal(
                    "Encoded bits of " + scheme + NETWORKS,
                    pair.stream().map(Entry::expectedBits).toList(),
                    pair.stream().map(Entry::countedBits).toList()));
            if (pair.get(0).publishedBytes() > 0) {
                section.add(claim(scheme, pair));
            }
            pair.forEach(entry -> rows.add(List.of(
                    scheme,
                    entry.size().words(),
                    entry.publishedBytes() > 0 ? entry.publishedBytes() + " B" : "not given",
                    bitsAndBytes(entry.printedBits()),
                    bitsAndBytes(entry.countedBits()))));
        });
        section.add(Check.equal(
                "Bits that one round of free-set puts on the packet-level backhaul",
                List.of(centralised(Size.SMALL, 0).expectedBits()),
                List.of(backhaulBits())));
        section.add(growthWithAntennas());
        List<Long> sets = List.of(
                FreeSetFormulas.candidates(new ClusterShape(4, 3, 1), List.of(1, 3)),
                FreeSetFormulas.candidates(new ClusterShape(4, 3, 3), List.of(2, 3)));
        section.add(Claims.holds(
                "Table I and Section V: candidate sets in the two worked examples",
                "8, 70",
                Text.list(sets.stream()),
                "Equal.",
                sets.equals(List.of(8L, 70L))));
        return section.table(
                List.of("Scheme", "Network", "Table II", "The paper's formula", "Counted from our messages"), rows);
    }

    private static Finding claim(String scheme, List<Entry> pair) {
        List<Long> published = pair.stream().map(Entry::publishedBytes).toList();
        List<Long> counted =
                pair.stream().map(entry -> bytes(entry.countedBits())).toList();
        List<Long> printed =
                pair.stream().map(entry -> bytes(entry.printedBits())).toList();
        return Claims.holds(
                "Table II: bytes of " + scheme + NETWORKS,
                Text.list(published.stream()),
                Text.list(counted.stream()) + " (the paper's formula: " + Text.list(printed.stream()) + ")",
                "Our encoded messages, rounded up to bytes, are equal.",
                counted.equals(published));
    }

    private static Finding growthWithAntennas() {
        List<Long> bits = IntStream.of(2, 3, 4, 5)
                .mapToObj(antennas -> count(
                        new Trial.Setup(antennas, 9, 10, freeSet(List.of(antennas - 1, antennas), "centralised"))))
                .toList();
        return Claims.holds(
                "Section IV: bits for the two largest α with 2, 3, 4 and 5 antennas, 9 cells, 1 bit a rate",
                "do not grow",
                Text.list(bits.stream()),
                "None is above the first.",
                Collections.max(bits) <= bits.get(0));
    }

    private static Entry centralised(Size size, int publishedBytes) {
        long others = size.cells() - 1L;
        return new Entry(
                size,
                publishedBytes,
                others * (size.cellBits() + indexBits(size, IntStream.rangeClosed(1, size.antennas()))),
                others
                        * (size.cellBits()
                                + indexBits(size, size.alphas().stream().mapToInt(alpha -> alpha))),
                count(size.setup(10, freeSet(size.alphas(), "centralised"))));
    }

    private static Entry decentralised(Size size) {
        long bits = pairs(size) * size.cellBits();
        return new Entry(size, 0, bits, bits, count(size.setup(10, freeSet(size.alphas(), "decentralised"))));
    }

    private static Entry wmmse(Size size, int publishedBytes) {
        long scalarBits = (long) Size.WMMSE_ITERATIONS * size.baselineBits();
        return new Entry(
                size,
                publishedBytes,
                3 * scalarBits * size.cells() * size.cells(),
                2 * scalarBits * pairs(size),
                count(size.setup(
                        10,
                        "{type: wmmse, iterations: " + Size.WMMSE_ITERATIONS + ", bits: " + size.baselineBits()
                                + "}")));
    }

    private static Entry global(Size size, int publishedBytes) {
        long bits = pairs(size) * size.cells() * size.baselineBits();
        return new Entry(
                size,
                publishedBytes,
                bits,
                bits,
                count(size.setup(10, "{type: global, bits: " + size.baselineBits() + "}")));
    }

    private static long pairs(Size size) {
        return size.cells() * (size.cells() - 1L);
    }

    private static int indexBits(Size size, IntStream alphas) {
        return LongMath.log2(
                alphas.mapToLong(alpha -> LongMath.binomial(size.cells(), alpha))
                        .sum(),
                RoundingMode.CEILING);
    }

    private static String freeSet(List<Integer> alphas, String protocol) {
        return "{type: free-set, bits: 1, alphas: " + alphas + ", protocol: " + protocol + "}";
    }

    private static long count(Trial.Setup setup) {
        return (long) setup.measure(1, trial -> (double) trial.solution().exchangeBits())[0];
    }

    private static long backhaulBits() {
        List<BackhaulEvent> messages = new ArrayList<>();
        Engine.forPackets(
                        Point.allOf(Scenario.parse(ONE_ROUND_A_PERIOD).source()).get(0))
                .run(0, 0, network -> network.subscribe("backhaul", BackhaulEvent.class, messages::add));
        return messages.stream()
                .filter(message -> message.roundStartNs() == messages.get(0).roundStartNs())
                .mapToLong(BackhaulEvent::bits)
                .sum();
    }

    private static long bytes(long bits) {
        return LongMath.divide(bits, Byte.SIZE, RoundingMode.CEILING);
    }

    private static String bitsAndBytes(long bits) {
        return bytes(bits) + " B (" + bits + " bits)";
    }
}
