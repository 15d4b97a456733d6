package org.cobeam.mac.internal.scheme.freeset;

import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.NullProjector;
import org.cobeam.phy.spi.beam.SubsetGains;
import org.cobeam.phy.spi.beam.Vectors;

/** From one cell's channels alone: the gain |hᴴw|², ‖w‖ = 1, of an own user's beam in each set that holds the user. */
public final class MemberGains {
    private final FreeSet options;
    private final int antennas;
    private final SubsetGains subsets;
    private final LeakageSolver solver;
    private final NullProjector projector;
    private final UserWeights weights = new UserWeights();
    private final int[] positions;
    private final double[] beam;
    private double[] channels = new double[0];
    private double[] gains = new double[0];

    public MemberGains(FreeSet options, int antennas) {
        this.options = options;
        this.antennas = antennas;
        subsets = new SubsetGains(antennas);
        solver = new LeakageSolver(antennas);
        projector = new NullProjector(antennas);
        positions = new int[antennas];
        beam = new double[ChannelLayout.width(antennas)];
    }

    /** Takes the cell's channels, [user][antenna]. */
    public void load(double[] cellChannels, int users) {
        channels = cellChannels;
        subsets.load(channels, users);
    }

    /** Returns the gains in the order of {@link Candidates#setsOf}. The array is reused. */
    public double[] of(Candidates candidates, int user) {
        int count = candidates.setsOf(user).length;
        if (gains.length < count) {
            gains = new double[count];
        }
        boolean wholeCells = false;
        for (int other = 0; other < candidates.users(); other++) {
            wholeCells |= candidates.streamsOf(other) > 1;
        }
        int largestSubset = Math.min(candidates.largestSize(), wholeCells ? antennas - 1 : antennas);
        boolean accurate =
                nested(candidates, user, largestSubset, true) && nested(candidates, user, largestSubset, false);
        for (int i = accurate ? candidates.firstOfSize(user, largestSubset + 1) : 0; i < count; i++) {
            gains[i] = direct(candidates, candidates.members(candidates.setsOf(user)[i]), user);
        }
        return gains;
    }

    private boolean nested(Candidates candidates, int user, int largestSubset, boolean exact) {
        boolean any = false;
        for (int size = 1; size <= candidates.largestSize(); size++) {
            int first = candidates.firstOfSize(user, size);
            boolean wanted = size <= largestSubset
                    && first < candidates.firstOfSize(user, size + 1)
                    && options.nullsExactly(size - 1, antennas) == exact;
            positions[size - 1] = wanted ? first : -1;
            any |= wanted;
        }
        return !any || subsets.compute(user, exact ? 0 : candidates.streamsOf(user), positions, gains);
    }

    private double direct(Candidates candidates, int[] set, int user) {
        double[] avoided = weights.filled(candidates.users(), 0);
        for (int member : set) {
            avoided[member] = 1;
        }
        if (options.nullsExactly(set.length - 1, antennas)) {
            return projector.project(channels, candidates.users(), user, avoided, beam, 0);
        }
        solver.factor(channels, candidates.users(), user, avoided, candidates.streamsOf(user));
        solver.solve(channels, user * beam.length, beam, 0);
        Vectors.scaleTo(1, beam, 0, beam.length);
        return Vectors.gain(channels, user * beam.length, beam, 0, beam.length);
    }
}
