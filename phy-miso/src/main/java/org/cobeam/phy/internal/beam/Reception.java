package org.cobeam.phy.internal.beam;

import java.util.Arrays;

/** Adds up what the served users of one subband hear from every cell. Noise is 1. */
public final class Reception {
    private final int width;
    private final double[] signal;
    private final double[] interference;
    private int users;

    public Reception(int antennas, int mostUsers) {
        width = 2 * antennas;
        signal = new double[mostUsers];
        interference = new double[mostUsers];
    }

    public void reset(int userCount) {
        users = userCount;
        Arrays.fill(signal, 0, users, 0);
        Arrays.fill(interference, 0, users, 0);
    }

    /**
     * Radiates one cell's beams.
     *
     * @param channels the true channels from this cell, [user][antenna], from offset {@code at}
     * @param firstOwn the user of the cell's first beam
     * @param dirtyPaper whether each user is spared the beams of its own cell's earlier users
     */
    public void add(double[] channels, int at, CellBeams beams, int firstOwn, boolean dirtyPaper) {
        for (int stream = 0; stream < beams.streams(); stream++) {
            if (beams.power(stream) == 0) {
                continue;
            }
            int own = firstOwn + stream;
            int lastSpared = dirtyPaper ? firstOwn + beams.streams() - 1 : own;
            for (int user = 0; user < users; user++) {
                double heard = beams.gain(stream, channels, at + user * width);
                if (user < own || user > lastSpared) {
                    interference[user] += heard;
                } else if (user == own) {
                    signal[user] = heard;
                }
            }
        }
    }

    public double interferenceAndNoise(int user) {
        return interference[user] + 1;
    }

    public double sinr(int user) {
        return signal[user] / (interference[user] + 1);
    }
}
