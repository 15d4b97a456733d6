package org.cobeam.mac.internal.scheme.wmmse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.Vectors;

/** The channels and weights of a whole cluster, as one cell has received them. */
final class JointProblem {
    /** Read for what all cells know: the users, their cells, and the large-scale gains. */
    final LocalView common;
    /** [cell][user][antenna] */
    final double[][] channels;

    final double[] weights;
    final int users;
    final int width;
    private final long keyBits;

    JointProblem(LocalView common, double[][] channels, double[] weights) {
        this.common = common;
        this.channels = channels;
        this.weights = weights;
        users = common.users();
        width = ChannelLayout.width(common.antennas());
        keyBits = common.randomKeyBits();
    }

    boolean sameAs(JointProblem other) {
        return keyBits == other.keyBits
                && Arrays.equals(weights, other.weights)
                && Arrays.deepEquals(channels, other.channels);
    }

    int mostStreams() {
        return IntStream.range(0, common.cells()).map(common::userCount).max().orElseThrow();
    }

    double strongestServingSnr() {
        return IntStream.range(0, users)
                .mapToDouble(user -> Vectors.power(channels[common.cellOf(user)], user * width, width))
                .max()
                .orElseThrow();
    }

    int endUser(int cell) {
        return common.firstUser(cell) + common.userCount(cell);
    }

    BeamState emptyState() {
        BeamState state = new BeamState(common.cells(), users, common.antennas());
        System.arraycopy(weights, 0, state.weights, 0, users);
        return state;
    }

    /** Fills in what each user hears from a state's beams, and returns the weighted sum of Shannon rates. */
    double evaluate(BeamState state) {
        Arrays.fill(state.noises, 1);
        for (int beam = 0; beam < users; beam++) {
            double[] h = channels[common.cellOf(beam)];
            state.signals[beam] = Vectors.gain(h, beam * width, state.beams, beam * width, width);
            for (int user = 0; user < users && state.signals[beam] > 0; user++) {
                state.noises[user] +=
                        user == beam ? 0 : Vectors.gain(h, user * width, state.beams, beam * width, width);
            }
        }
        double sum = 0;
        for (int user = 0; user < users; user++) {
            sum += weights[user] * RateCurve.shannon(state.signals[user] / state.noises[user]);
        }
        return sum;
    }
}
