package org.cobeam.mac.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.Agent;
import org.cobeam.mac.Exchange;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.MessageWriter;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.phy.spi.beam.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemeTest {
    /** Schemes with no random draw and no fixed codebook, which therefore have every symmetry of the channels. */
    private static final List<String> SYMMETRIC = List.of(
            "max-snr",
            "min-gi",
            "max-slnr",
            "zf",
            "dpc",
            "free-set",
            "{type: free-set, nulling: exact}",
            "{type: free-set, others: large-scale, protocol: decentralised}",
            "active-set",
            "{type: active-set, budget: 35}",
            "wmmse",
            "global");

    private static final List<String> OTHERS = List.of(
            "random",
            "{type: active-set, budget: 9, rounds: 2, min_users: 1}",
            "{type: free-set, bits: 1}",
            "{type: free-set, pick: random-set}",
            "{type: free-set, pick: random}",
            "{type: wmmse, iterations: 2, bits: 2}",
            "{type: global, bits: 3}",
            "{type: global, bits: 40}");

    @Provide
    Arbitrary<String> symmetric() {
        return Arbitraries.of(SYMMETRIC);
    }

    static Stream<String> all() {
        return Stream.concat(SYMMETRIC.stream(), OTHERS.stream());
    }

    @Property(seed = "1")
    void aCommonScaleChangesNoRate(
            @ForAll("symmetric") String scheme,
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 2) int streams,
            @ForAll @IntRange(min = -9, max = 9) int exponent) {
        Case base = Case.random(seed, 5, streams, 4, 0.1);
        double scale = Math.pow(10, exponent);
        Case scaled = new Case(
                5,
                5 * streams,
                4,
                0.1 * scale * scale,
                Arrays.stream(base.h).map(x -> x * scale).toArray(),
                Arrays.stream(base.gains).map(g -> g * scale * scale).toArray());
        assertThat(scaled.solve(scheme).ratesBpsHz())
                .containsExactly(base.solve(scheme).ratesBpsHz(), within(tolerance(scheme)));
    }

    @Property(seed = "2")
    void aUnitaryRotationAtACellChangesNoRate(
            @ForAll("symmetric") String scheme, @ForAll long seed, @ForAll @IntRange(max = 4) int cell) {
        Case base = Case.random(seed, 5, 1, 3, 0.1);
        double[] before = base.solve(scheme).ratesBpsHz();
        double[] axis = Case.random(seed + 1, 1, 1, 3, 1).h;
        Vectors.scaleTo(2, axis, 0, 6);
        for (int user = 0; user < 5; user++) {
            // A Householder reflection, since the axis has a squared norm of 2.
            Vectors.projectOff(axis, 0, base.h, (cell * 5 + user) * 6, 6);
        }
        assertThat(base.solve(scheme).ratesBpsHz()).containsExactly(before, within(tolerance(scheme)));
    }

    @Property(seed = "3")
    void renumberingCellsChangesNoRate(
            @ForAll("symmetric") String scheme, @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int shift) {
        Case base = Case.random(seed, 5, 1, 3, 0.1);
        Case moved = new Case(5, 5, 3, 0.1, new double[base.h.length], new double[25]);
        for (int link = 0; link < 25; link++) {
            int to = (link / 5 + shift) % 5 * 5 + (link % 5 + shift) % 5;
            System.arraycopy(base.h, link * 6, moved.h, to * 6, 6);
            moved.gains[to] = base.gains[link];
        }
        double[] rates = moved.solve(scheme).ratesBpsHz();
        assertThat(IntStream.range(0, 5)
                        .mapToDouble(user -> rates[(user + shift) % 5])
                        .toArray())
                .containsExactly(base.solve(scheme).ratesBpsHz(), within(tolerance(scheme)));
    }

    @ParameterizedTest
    @MethodSource("all")
    void awkwardChannelsGiveFiniteBeamsWithinTheBudget(String scheme) {
        int[][] shapes = {
            {1, 1, 1}, {3, 1, 1}, {3, 2, 1}, {1, 3, 2}, {2, 1, 2}, {5, 1, 3}, {3, 2, 4}, {3, 3, 4}, {3, 1, 64}
        };
        for (int[] shape : shapes) {
            for (double noise : new double[] {1e3, 1e-9}) {
                for (int flaw = 0; flaw < 6; flaw++) {
                    Case awkward = Case.random(flaw, shape[0], shape[1], shape[2], noise)
                            .flawed(flaw);
                    MacRig.Solution solution = awkward.solve(scheme);
                    String which = Arrays.toString(shape) + " noise " + noise + " flaw " + flaw;
                    assertThat(Arrays.stream(solution.ratesBpsHz()))
                            .as(which)
                            .allMatch(rate -> rate >= 0 && Double.isFinite(rate));
                    int length = solution.beams().length / shape[0];
                    for (int cell = 0; cell < shape[0]; cell++) {
                        assertThat(Vectors.power(solution.beams(), cell * length, length))
                                .as(which)
                                .isBetween(0.0, 1 + 1e-9);
                    }
                }
            }
        }
    }

    @Property(seed = "4", tries = 30)
    void globalIsAtLeastEveryStart(
            @ForAll long seed,
            @ForAll @IntRange(min = -30, max = 90) int snrDb,
            @ForAll @IntRange(min = 1, max = 2) int streams) {
        Case drop = Case.random(seed, 6, streams, 4, Math.pow(10, -snrDb / 10.0));
        double global = drop.solve("global").sumRateBpsHz();
        for (String scheme : List.of("max-slnr", "free-set", "wmmse")) {
            assertThat(global).as(scheme).isGreaterThan(drop.solve(scheme).sumRateBpsHz() * (1 - 1e-4));
        }
    }

    @Property(seed = "5", tries = 30)
    void wmmseNeverLosesByIterating(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int streams) {
        Case drop = Case.random(seed, 5, streams, 3, 0.05);
        List<Double> sums = Stream.of(
                        "max-slnr", "{type: wmmse, iterations: 1}", "{type: wmmse, iterations: 3}", "wmmse")
                .map(scheme -> drop.solve(scheme).sumRateBpsHz())
                .toList();
        assertThat(sums).isSorted().doesNotHaveDuplicates();
    }

    @Property(seed = "6", tries = 30)
    void bothProtocolsChooseTheSameSet(@ForAll long seed) {
        Case drop = Case.random(seed, 7, 1, 4, 0.1);
        assertThat(drop.solve("{type: free-set, bits: 1, protocol: decentralised}")
                        .set())
                .isEqualTo(drop.solve("{type: free-set, bits: 1}").set());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7 | 4 | {type: free-set, bits: 1, alphas: [3, 4]} | 252",
                "9 | 8 | {type: free-set, bits: 1, alphas: [6, 7]} | 728",
                "7 | 4 | {type: free-set, bits: 1, alphas: [3, 4], protocol: decentralised} | 1470",
                "7 | 4 | {type: active-set, budget: 35} | 252",
                "7 | 4 | {type: global, bits: 2} | 588",
                "9 | 8 | {type: global, bits: 5} | 3240",
                "7 | 4 | max-slnr | 0"
            })
    void messagesCostThePapersBits(int cells, int antennas, String scheme, long bits) {
        assertThat(Case.random(1, cells, 1, antennas, 0.1).solve(scheme).exchangeBits())
                .isEqualTo(bits);
    }

    @Test
    void dpcReachesTheSumCapacityOfTwoUsers() {
        Case drop = Case.random(1, 1, 2, 3, 0.1);
        double a = Vectors.power(drop.h, 0, 6) / 0.1;
        double b = Vectors.power(drop.h, 6, 6) / 0.1;
        double determinant = a * b - Vectors.gain(drop.h, 0, drop.h, 6, 6) / 0.01;
        // det(I + q·h₁h₁ᴴ + (1 − q)·h₂h₂ᴴ) is a parabola in q.
        double q = Math.max(0, Math.min(1, 0.5 + (a - b) / (2 * determinant)));
        assertThat(drop.solve("dpc").sumRateBpsHz())
                .isCloseTo(Math.log(1 + q * a + (1 - q) * b + q * (1 - q) * determinant) / Math.log(2), within(1e-6));
    }

    @Test
    void zeroForcingLeavesNoInterferenceWithinACell() {
        Case drop = Case.random(1, 1, 2, 3, 0.1);
        double residual =
                Vectors.power(drop.h, 0, 6) - Vectors.gain(drop.h, 0, drop.h, 6, 6) / Vectors.power(drop.h, 6, 6);
        assertThat(drop.solve("zf").ratesBpsHz()[0])
                .isCloseTo(Math.log1p(residual / 2 / 0.1) / Math.log(2), within(1e-9));
    }

    @Property(seed = "7", tries = 20)
    void aReportDependsOnNoOtherCellsChannels(@ForAll long seed) {
        Case drop = Case.random(seed, 5, 1, 3, 0.1);
        List<Long> before = reportOfFirstCell(drop);
        double[] fresh = Case.random(seed + 1, 5, 1, 3, 0.1).h;
        System.arraycopy(fresh, 30, drop.h, 30, 120);
        assertThat(reportOfFirstCell(drop)).hasSize(11).isEqualTo(before);
        System.arraycopy(fresh, 0, drop.h, 0, 30);
        assertThat(reportOfFirstCell(drop)).isNotEqualTo(before);
    }

    /** Has a spy scheme hand each cell's real view to a free-set agent, and notes what cell 0 writes. */
    private static List<Long> reportOfFirstCell(Case drop) {
        List<Long> fields = new ArrayList<>();
        Supplier<Agent> agents = MacRig.of("scheme=free-set").scheme().create().agents(new SharedTables(3));
        LocalScheme spy = (view, beams) -> agents.get().start(view, new Exchange() {
            @Override
            public MessageWriter send(int toCell, int step) {
                return view.cell() == 0 ? (value, bits) -> fields.add(value) : (value, bits) -> {};
            }

            @Override
            public MessageWriter sendToAll(int step) {
                throw new AssertionError("a report goes to the coordinator alone");
            }

            @Override
            public void decide() {
                throw new AssertionError("no cell can decide before the reports");
            }
        });
        MacRig.of("scheme=spy", "antennas=3").offering("spy", Scheme.class, spy).solve(5, 0.1, drop.h, drop.gains);
        return fields;
    }

    /** WMMSE's floats and stopping rule leave a little room; the other schemes are exact up to rounding. */
    private static double tolerance(String scheme) {
        return scheme.equals("wmmse") || scheme.equals("global") ? 1e-3 : 1e-8;
    }

    private record Case(int cells, int users, int antennas, double noise, double[] h, double[] gains) {
        static Case random(long seed, int cells, int streams, int antennas, double noise) {
            RandomStream random = RandomKey.of(seed, 0).stream();
            double[] gains = DoubleStream.generate(() -> random.nextDouble(0.2, 2))
                    .limit((long) cells * cells * streams)
                    .toArray();
            double[] h = new double[2 * antennas * gains.length];
            Arrays.setAll(h, i -> random.nextGaussian() * Math.sqrt(gains[i / (2 * antennas)] / 2));
            return new Case(cells, cells * streams, antennas, noise, h, gains);
        }

        /** 0: none; 1: all collinear; 2: all zero; 3: tiny; 4: gains 120 dB apart; 5: every other link zero. */
        Case flawed(int flaw) {
            int width = 2 * antennas;
            IntToDoubleFunction amplitude =
                    link -> new double[] {1, 1, 0, 1e-160, link % 3 == 0 ? 1e-6 : 1, link % 2}[flaw];
            double[] flawed = new double[h.length];
            Arrays.setAll(flawed, i -> amplitude.applyAsDouble(i / width) * h[flaw == 1 ? i % width : i]);
            return new Case(
                    cells,
                    users,
                    antennas,
                    noise,
                    flawed,
                    IntStream.range(0, gains.length)
                            .mapToDouble(link -> Math.pow(amplitude.applyAsDouble(link), 2))
                            .toArray());
        }

        MacRig.Solution solve(String scheme) {
            return MacRig.of("scheme=" + scheme, "antennas=" + antennas).solve(cells, noise, h, gains);
        }
    }
}
