package org.cobeam.mac.internal.scheme.wmmse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.mac.internal.scheme.freeset.Candidates;
import org.cobeam.mac.internal.scheme.freeset.FreeSet;
import org.cobeam.mac.internal.scheme.freeset.MemberGains;
import org.cobeam.mac.internal.scheme.freeset.SetScores;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.NullProjector;
import org.cobeam.phy.spi.beam.Vectors;
import org.jspecify.annotations.Nullable;

/** Where joint optimisation starts: max-SLNR beams, and the best few candidates of both set schemes. */
final class Starts {
    private static final int PER_SCHEME = 3;
    private static final int MULTIUSER_ACTIVE_SETS = 8;
    private static final int MOST_USERS_FOR_ALL_SETS = 9;

    private record Scored(BitSet set, double score) {}

    private final int antennas;
    private final FreeSet freeSet = FreeSet.plain();
    private final MemberGains gains;
    private final SetScores scores = new SetScores(freeSet.others());
    private final LeakageSolver solver;
    private final NullProjector projector;
    private final UserWeights leakage = new UserWeights();
    private @Nullable Candidates table;

    Starts(int antennas) {
        this.antennas = antennas;
        gains = new MemberGains(freeSet, antennas);
        solver = new LeakageSolver(antennas);
        projector = new NullProjector(antennas);
    }

    List<BeamState> of(JointProblem problem) {
        BitSet everyone = new BitSet();
        everyone.set(0, problem.users);
        List<BeamState> states = new ArrayList<>();
        Stream.concat(Stream.of(everyone), bestActiveSets(problem, everyone))
                .distinct()
                .forEach(set -> {
                    BeamState state = problem.emptyState();
                    serveOnly(problem, set, state.beams);
                    states.add(state);
                });
        addFreeSets(problem, states);
        return states;
    }

    /** Drops one user at a time, keeping every set in a small cluster and the best few of each size in a large one. */
    private Stream<BitSet> bestActiveSets(JointProblem problem, BitSet everyone) {
        int kept = problem.mostStreams() > 1 ? MULTIUSER_ACTIVE_SETS : PER_SCHEME;
        double[] beams = new double[problem.users * problem.width];
        Comparator<Scored> bestFirst = Comparator.comparingDouble(Scored::score).reversed();
        List<Scored> level = List.of(new Scored(everyone, serveOnly(problem, everyone, beams)));
        List<Scored> all = new ArrayList<>(level);
        for (int size = problem.users; size > antennas; size--) {
            level = level.stream()
                    .flatMap(parent -> parent.set().stream().mapToObj(user -> without(parent.set(), user)))
                    .distinct()
                    .map(set -> new Scored(set, serveOnly(problem, set, beams)))
                    .sorted(bestFirst)
                    .limit(problem.users <= MOST_USERS_FOR_ALL_SETS ? Long.MAX_VALUE : kept)
                    .toList();
            all.addAll(level);
        }
        return all.stream().sorted(bestFirst).limit(kept).map(Scored::set);
    }

    private static BitSet without(BitSet set, int user) {
        BitSet smaller = (BitSet) set.clone();
        smaller.clear(user);
        return smaller;
    }

    /** Writes max-SLNR beams among a set's users, and returns the weighted sum of log2(1 + SLNR). */
    private double serveOnly(JointProblem problem, BitSet set, double[] beams) {
        double[] members = leakage.filled(problem.users, 0);
        set.stream().forEach(user -> members[user] = 1);
        double score = 0;
        for (int user = set.nextSetBit(0); user >= 0; user = set.nextSetBit(user + 1)) {
            int cell = problem.common.cellOf(user);
            int streams = set.get(problem.common.firstUser(cell), problem.endUser(cell))
                    .cardinality();
            int at = user * problem.width;
            solver.factor(problem.channels[cell], problem.users, user, members, streams);
            score += problem.weights[user] * RateCurve.shannon(solver.solve(problem.channels[cell], at, beams, at));
            Vectors.scaleTo(1.0 / streams, beams, at, problem.width);
        }
        return score;
    }

    private void addFreeSets(JointProblem problem, List<BeamState> states) {
        LocalView common = problem.common;
        int mostStreams = problem.mostStreams();
        // One user a cell gives an upper bound on the count where cells differ.
        ClusterShape bound = mostStreams * common.cells() == problem.users
                ? new ClusterShape(common.cells(), antennas, mostStreams)
                : new ClusterShape(problem.users, antennas, 1);
        if (Candidates.count(bound, null).compareTo(BigInteger.valueOf(Candidates.LIMIT)) > 0) {
            return;
        }
        Candidates candidates = table != null && table.fits(common) ? table : Candidates.of(common, null);
        table = candidates;
        double[][] ratesBpsHz = new double[problem.users][];
        for (int user = 0; user < problem.users; user++) {
            int cell = common.cellOf(user);
            gains.load(problem.channels[cell], problem.users);
            ratesBpsHz[user] = Arrays.stream(gains.of(candidates, user), 0, candidates.setsOf(user).length)
                    .map(gain -> RateCurve.shannon(gain / common.userCount(cell)))
                    .toArray();
        }
        scores.compute(common, candidates, ratesBpsHz, problem.weights);
        for (int rank = 0; rank < Math.min(PER_SCHEME, candidates.count()); rank++) {
            states.add(keepFree(problem, candidates.members(scores.takeBest())));
        }
    }

    private BeamState keepFree(JointProblem problem, int[] set) {
        double[] members = leakage.filled(problem.users, 0);
        for (int user : set) {
            members[user] = 1;
        }
        BeamState state = problem.emptyState();
        for (int user = 0; user < problem.users; user++) {
            int cell = problem.common.cellOf(user);
            int streams = problem.common.userCount(cell);
            int at = user * problem.width;
            // A user outside a set of as many users as antennas has no null space, and so stays muted.
            if (freeSet.nullsExactly(set.length - (int) members[user], antennas)) {
                projector.project(problem.channels[cell], problem.users, user, members, state.beams, at);
            } else {
                solver.factor(problem.channels[cell], problem.users, user, members, streams);
                solver.solve(problem.channels[cell], at, state.beams, at);
            }
            Vectors.scaleTo(1.0 / streams, state.beams, at, problem.width);
        }
        return state;
    }
}
