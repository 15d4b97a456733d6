package org.cobeam.phy.spi.beam;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;

/** Finds the directions of one cell's beams in the smaller of the user and antenna dimensions. Streams share what they can. */
final class BeamDirections {
    private final int width;
    private final GramSolver inUsers;
    private final LeakageSolver inAntennas;
    private final NullProjector projector;
    private double[] channels = new double[0];
    private int users;
    private boolean severalStreams;

    // What the solver in the antennas' dimension holds, for all users with the beam's own among them.
    private double[] summedWeights = new double[0];
    private boolean summed;
    private double factoredNoise;

    BeamDirections(int antennas) {
        width = ChannelLayout.width(antennas);
        inUsers = new GramSolver(antennas);
        inAntennas = new LeakageSolver(antennas);
        projector = new NullProjector(antennas);
    }

    /** Takes a cell's channels, [user][antenna], which must not change until the next call. */
    void load(double[] cellChannels, int userCount, int streams) {
        channels = cellChannels;
        users = userCount;
        severalStreams = streams > 1;
        summed = false;
        inUsers.reset();
    }

    /** Writes a vector along (Σ βⱼhⱼhⱼᴴ + noise·I)⁻¹h. */
    void maxSlnr(int user, double[] weights, double noise, double[] out, int at) {
        if (inUsers.solve(channels, users, user, weights, noise, out, at)) {
            return;
        }
        if (!severalStreams || !factorForAll(weights, noise)) {
            summed = false;
            inAntennas.factor(channels, users, user, weights, noise);
        }
        inAntennas.solve(channels, user * width, out, at);
    }

    /** Writes a vector along the part of h that no other user with a positive weight hears; zero if there is none. */
    void zeroForce(int user, double[] weights, double[] out, int at) {
        if (!severalStreams || !inUsers.solve(channels, users, user, weights, 0, out, at)) {
            projector.project(channels, users, user, weights, out, at);
        }
    }

    private boolean factorForAll(double[] weights, double noise) {
        if (!summed || !Arrays.equals(weights, 0, users, summedWeights, 0, users)) {
            if (summedWeights.length < users) {
                summedWeights = new double[users];
            }
            System.arraycopy(weights, 0, summedWeights, 0, users);
            inAntennas.sum(channels, users, -1, weights);
            summed = true;
            factoredNoise = Double.NaN;
        }
        boolean factored = noise == factoredNoise || inAntennas.factorSum(noise);
        factoredNoise = noise;
        return factored;
    }
}
