package org.cobeam.mac.internal.scheme.activeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.Agent;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.view.CellView;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActiveSetTest {
    private static final ActiveSet PLAIN = new ActiveSet(null, null, null);
    private static final RateCurve CAPPED = new RateCurve(2.5, 7.4);

    @Property(seed = "1", tries = 60)
    void slnrsEqualThePlainVersion(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 6) int cells,
            @ForAll @IntRange(min = 1, max = 2) int streams,
            @ForAll @IntRange(min = 1, max = 12) int antennas,
            @ForAll @IntRange(min = -30, max = 90) int snrDb,
            @ForAll boolean capped) {
        CellView.Terms terms = new CellView.Terms(antennas, capped ? CAPPED : RateCurve.SHANNON, false, true);
        Rig rig = new Rig(seed, terms, Rig.cells(cells, streams), snrDb, 120);
        UserSet set = new UserSet();
        set.setToAll(rig.users);
        Subsets candidates = new Subsets();
        candidates.listSubsets(set, 2);
        SetSlnr slnr = new SetSlnr(antennas);
        slnr.compute(rig.views[1], candidates);
        for (int index = 0; index < candidates.count(); index++) {
            candidates.load(index, set);
            if (set.has(streams)) {
                // EJML forms the matrix, and so keeps only about six digits at 90 dB.
                assertThat(slnr.of(index, streams)).isCloseTo(rig.slnr(streams, members(set)), withinPercentage(1e-3));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 64})
    void collinearChannelsKeepTheirDigits(int antennas) {
        Rig rig = new Rig(1, Rig.shannon(antennas), Rig.cells(6, 1), 90, 0);
        double[] channels = rig.channels[0];
        Arrays.setAll(channels, i -> channels[i % (2 * antennas)]);
        rig.views[0].load(0, channels, 0);
        double power = Vectors.power(channels, 0, 2 * antennas);
        UserSet set = new UserSet();
        set.setToAll(6);
        Subsets candidates = new Subsets();
        candidates.listSubsets(set, 1);
        SetSlnr slnr = new SetSlnr(antennas);
        slnr.compute(rig.views[0], candidates);
        for (int index = 0; index < candidates.count(); index++) {
            candidates.load(index, set);
            if (set.has(0)) {
                assertThat(slnr.of(index, 0)).isCloseTo(power / (1 + (set.size() - 1) * power), withinPercentage(1e-6));
            }
        }
    }

    @Property(seed = "2", tries = 25)
    void aSmallClusterGetsTheBestOfAllSets(
            @ForAll long seed, @ForAll boolean packets, @ForAll @IntRange(min = 1, max = 4) int fewest) {
        CellView.Terms terms = packets ? new CellView.Terms(3, CAPPED, true, true) : Rig.shannon(3);
        Rig rig = new Rig(seed, terms, new int[] {0, 2, 1, 0, 3, 1}, 40, 30);
        double best = IntStream.range(0, 1 << 7)
                .filter(mask -> Integer.bitCount(mask) >= fewest)
                .mapToObj(mask -> IntStream.range(0, 7)
                        .filter(user -> (mask >> user & 1) == 1)
                        .boxed()
                        .toList())
                .mapToDouble(rig::score)
                .max()
                .orElseThrow();
        // Scores travel as 32-bit floats.
        assertThat(rig.score(rig.choose(new ActiveSet(null, null, fewest)))).isCloseTo(best, withinPercentage(1e-4));
        assertThat(rig.trips).isOne();
    }

    @Property(seed = "3", tries = 8)
    void aLargeClusterDoesNoWorseThanAnySetOnTheWayDown(@ForAll long seed) {
        Rig rig = new Rig(seed, Rig.shannon(3), Rig.cells(6, 2), 40, 50);
        double chosen = rig.score(rig.choose(PLAIN));
        List<Integer> set = IntStream.range(0, 12).boxed().toList();
        while (set.size() >= 3) {
            assertThat(chosen).isGreaterThan(rig.score(set) * (1 - 1e-6));
            List<Integer> parent = set;
            set = parent.stream()
                    .map(off ->
                            parent.stream().filter(user -> !user.equals(off)).toList())
                    .max(Comparator.comparingDouble(rig::score))
                    .orElseThrow();
        }
        assertThat(rig.trips).isBetween(9, 12);
    }

    @Test
    void neighboursAreAllTheSetsOneChangeAway() {
        UserSet pool = new UserSet();
        pool.setToAll(4);
        UserSet set = new UserSet();
        set.setToPart(pool, 0b0101);
        List<List<Integer>> sameSizeOrMore = List.of(
                List.of(0, 2),
                List.of(1, 2),
                List.of(0, 1),
                List.of(0, 1, 2),
                List.of(2, 3),
                List.of(0, 3),
                List.of(0, 2, 3));
        Subsets candidates = new Subsets();
        candidates.listNeighbours(pool, set, 2);
        assertThat(listed(candidates)).isEqualTo(sameSizeOrMore);
        candidates.listNeighbours(pool, set, 1);
        assertThat(listed(candidates)).hasSize(9).containsAll(sameSizeOrMore).contains(List.of(0), List.of(2));
    }

    @Property(seed = "4", tries = 150)
    void noCellSendsMoreThanItsBudget(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 120) int budget,
            @ForAll @IntRange(min = 1, max = 4) int rounds,
            @ForAll @IntRange(min = 1, max = 6) int antennas,
            @ForAll @IntRange(min = -30, max = 90) int snrDb,
            @ForAll boolean weighted,
            @ForAll boolean gainsKnown) {
        RandomStream random = RandomKey.of(seed, 1).stream();
        int[] streams = IntStream.range(0, 7)
                .map(cell -> cell == 3 ? 1 : random.nextInt(4))
                .toArray();
        Rig rig = new Rig(seed, new CellView.Terms(antennas, CAPPED, weighted, gainsKnown), streams, snrDb, 60);
        assertThat(rig.choose(new ActiveSet(budget, rounds, null)))
                .hasSizeGreaterThanOrEqualTo(Math.min(antennas, rig.users));
        assertThat(rig.reports).allSatisfy(report -> assertThat(bits(report)).isLessThanOrEqualTo(budget));
        assertThat(rig.trips).isBetween(1, rounds);
    }

    @ParameterizedTest
    @CsvSource({"20, 1", "7, 4"})
    void exactReportsGrowWithTheSquareOfTheUsers(int cells, int streams) {
        Rig rig = new Rig(1, Rig.shannon(4), Rig.cells(cells, streams), 40, 50);
        int n = rig.users;
        assertThat(rig.choose(PLAIN)).hasSizeBetween(4, n - 1);
        // At most n²/2 candidates on the way down, and (n/2 + 1)² in each of three steps of swaps.
        assertThat(rig.reports)
                .allSatisfy(
                        report -> assertThat(report).hasSizeLessThan(n * n / 2 + n + 3 * (n / 2 + 1) * (n / 2 + 1)));
        assertThat(rig.trips).isLessThan(n);
    }

    @Property(seed = "5", tries = 20)
    void aReportDependsOnNoOtherCellsChannels(@ForAll long seed, @ForAll boolean budgeted) {
        ActiveSet scheme = budgeted ? new ActiveSet(60, null, null) : PLAIN;
        Rig rig = new Rig(seed, Rig.shannon(4), Rig.cells(7, 1), 20, 20);
        rig.round(scheme);
        List<Rig.Field> before = rig.reports.get(2);
        IntStream.of(0, 1, 3, 4, 5, 6).forEach(rig::fade);
        rig.round(scheme);
        assertThat(rig.reports.get(2)).isNotEmpty().isEqualTo(before);
        rig.fade(2);
        rig.round(scheme);
        assertThat(rig.reports.get(2)).isNotEqualTo(before);
    }

    @Test
    void weightsSteerASketchedChoice() {
        double weighted = 0;
        double unweighted = 0;
        ActiveSet scheme = new ActiveSet(35, null, null);
        for (int seed = 0; seed < 50; seed++) {
            Rig rig = new Rig(seed, new CellView.Terms(4, RateCurve.SHANNON, true, true), Rig.cells(7, 1), 25, 0);
            double best = rig.score(rig.choose(PLAIN));
            weighted += rig.score(rig.choose(scheme)) / best / 50;
            unweighted += rig.score(new Rig(seed, Rig.shannon(4), Rig.cells(7, 1), 25, 0).choose(scheme)) / best / 50;
        }
        // Four of seven weights from 1 to 10 average 5.5 when picked blindly, and 7.2 at best.
        assertThat(weighted).isGreaterThan(0.95);
        assertThat(unweighted).isLessThan(0.85);
    }

    @Test
    void nobodyIsTurnedOffIfTheWeightsDoNotFit() {
        Rig rig = new Rig(1, new CellView.Terms(2, CAPPED, true, true), Rig.cells(4, 2), 40, 0);
        assertThat(rig.choose(new ActiveSet(9, null, null))).hasSize(8);
        assertThat(rig.choose(new ActiveSet(10, null, null))).hasSizeLessThan(8);
    }

    @Test
    void aUserWhoIsOffComesBackWhenTheOthersLeave() {
        Rig planned = new Rig(1, Rig.shannon(2), Rig.cells(5, 1), 40, 0);
        List<Agent> agents = planned.round(PLAIN);
        int off = IntStream.range(0, 2)
                .filter(user -> !agents.get(0).chose(user))
                .findFirst()
                .orElseThrow();
        assertThat(power(agents.get(off), planned.views[off])).isZero();
        Rig later = new Rig(2, Rig.shannon(2), new int[] {1, 1, 0, 0, 0}, 40, 0);
        assertThat(power(agents.get(off), later.views[off])).isCloseTo(1, within(1e-12));
    }

    @Test
    void leakageToAUserWhoHearsMuchInterferenceCountsLess() {
        Rig rig = new Rig(1, Rig.shannon(1), Rig.cells(3, 1), 30, 30);
        double[] weights = {1, 0, 1};
        new ExpectedInterference().discount(rig.views[0], weights);
        // One antenna nulls nobody, so users 0 and 2 hear each other's cells in full.
        double ratio = Math.pow((1 + rig.gains[2]) / (1 + rig.gains[6]), 1.0 / 6);
        assertThat(weights).containsExactly(new double[] {ratio, 0, 1 / ratio}, within(1e-12));

        double[] equal = {1, 1, 1, 1, 1};
        new ExpectedInterference().discount(new Rig(1, Rig.shannon(3), Rig.cells(5, 1), 30, 0).views[0], equal);
        assertThat(equal).containsExactly(new double[] {1, 1, 1, 1, 1}, within(1e-12));
    }

    @Test
    void aFineGridGivesTheRidgeSolution() {
        RandomStream random = RandomKey.of(1, 0).stream();
        GridFit fit = new GridFit();
        fit.clear(5);
        DMatrixRMaj rows = new DMatrixRMaj(35, 5);
        DMatrixRMaj sums = new DMatrixRMaj(35, 1);
        for (int row = 0; row < 30; row++) {
            int[] summed = IntStream.range(0, 5)
                    .filter(unknown -> random.nextBoolean())
                    .toArray();
            double sum = random.nextGaussian();
            fit.observe(summed, 0, summed.length, sum, 4);
            sums.set(row, 2 * sum);
            for (int unknown : summed) {
                rows.set(row, unknown, 2);
            }
        }
        IntStream.range(0, 5)
                .forEach(unknown -> rows.set(30 + unknown, unknown, Math.sqrt(GridFit.PULL_TO_ZERO_SHARE * 120)));
        DMatrixRMaj expected = new DMatrixRMaj(5, 1);
        assertThat(CommonOps_DDRM.solve(rows, sums, expected)).isTrue();
        int[] codes = new int[5];
        fit.solve(
                new GridFit.Grids() {
                    @Override
                    public int nearestCode(int unknown, double value) {
                        return (int) Math.round(value * 1e8);
                    }

                    @Override
                    public double value(int unknown, int code) {
                        return code / 1e8;
                    }
                },
                codes);
        assertThat(Arrays.stream(codes).mapToDouble(code -> code / 1e8).toArray())
                .containsExactly(expected.data, within(1e-7));
    }

    private static double power(Agent agent, LocalView view) {
        CellBeams beams = new CellBeams(view.antennas());
        beams.reset(view);
        agent.formBeams(view, beams);
        return beams.power(0);
    }

    private static int bits(List<Rig.Field> report) {
        return report.stream().mapToInt(Rig.Field::bits).sum();
    }

    private static List<List<Integer>> listed(Subsets candidates) {
        UserSet set = new UserSet();
        List<List<Integer>> sets = new ArrayList<>();
        for (int index = 0; index < candidates.count(); index++) {
            candidates.load(index, set);
            sets.add(members(set));
        }
        return sets;
    }

    private static List<Integer> members(UserSet set) {
        return IntStream.range(0, set.size()).mapToObj(set::member).toList();
    }
}
