package org.cobeam.validation.internal.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.Scheme;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.scenario.spi.BeamSolution;
import org.cobeam.scenario.spi.BeamSolver;
import org.cobeam.scenario.spi.catalog.StandardCatalog;

/** One drop of Rayleigh channels with one user a cell, and the beams that a scheme formed for it. */
public final class Trial {
    private final Setup setup;
    private final double[] channels;
    private final BeamSolution solution;

    /** A network whose channel entries are all CN(0, 1), and a scheme as a scenario would write it. */
    public record Setup(int antennas, int cells, double snrDb, String scheme) {
        public double noise() {
            return Decibels.toRatio(-snrDb);
        }

        /** Measures one number in each drop. All set-ups of one size meet the same channels. */
        public double[] measure(int drops, ToDoubleFunction<Trial> measurement) {
            return measure(drops, 1, measurement);
        }

        /** Measures as above, with another seed for the scheme's own random draws. */
        public double[] measure(int drops, long schemeSeed, ToDoubleFunction<Trial> measurement) {
            BeamSolver solver = new BeamSolver(
                    StandardCatalog.choice(Scheme.class, scheme), cells, cells, antennas, noise(), schemeSeed);
            double[] values = new double[drops];
            for (int drop = 0; drop < drops; drop++) {
                RandomStream random = RandomKey.of(1, drop).child("trial").stream();
                double[] channels = new double[2 * cells * cells * antennas];
                Arrays.setAll(channels, part -> Math.sqrt(0.5) * random.nextGaussian());
                values[drop] = measurement.applyAsDouble(new Trial(this, channels, solver.solve(drop, channels, null)));
            }
            return values;
        }
    }

    private Trial(Setup setup, double[] channels, BeamSolution solution) {
        this.setup = setup;
        this.channels = channels;
        this.solution = solution;
    }

    public BeamSolution solution() {
        return solution;
    }

    public List<Integer> members() {
        return Objects.requireNonNull(solution.set(), "the scheme chooses no set");
    }

    public List<Integer> others() {
        return IntStream.range(0, setup.cells())
                .boxed()
                .filter(user -> !members().contains(user))
                .toList();
    }

    /** Returns one cell's channels, [user][antenna]. */
    public double[] channelsOf(int cell) {
        int length = 2 * setup.cells() * setup.antennas();
        return Arrays.copyOfRange(channels, cell * length, (cell + 1) * length);
    }

    /** Returns |hᴴw|² at a user for one cell's beam among {@code beams}, [cell][antenna]. */
    public double heard(double[] beams, int cell, int user) {
        int width = ChannelLayout.width(setup.antennas());
        return Vectors.gain(channels, (cell * setup.cells() + user) * width, beams, cell * width, width);
    }

    public double interference(double[] beams, int user) {
        return IntStream.range(0, setup.cells())
                .filter(cell -> cell != user)
                .mapToDouble(cell -> heard(beams, cell, user))
                .sum();
    }

    public double sumRateBpsHz(double[] beams) {
        return IntStream.range(0, setup.cells())
                .mapToDouble(user ->
                        ClosedForms.log2OnePlus(heard(beams, user, user) / (interference(beams, user) + setup.noise())))
                .sum();
    }
}
