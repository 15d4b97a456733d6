package org.cobeam.phy.internal.receiver;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.receiver.Receiver;

/** Adds up what the served users of one subband hear from every cell. Noise is 1. */
final class SingleAntennaReceiver implements Receiver {
    private final int width;
    private final double[] signal;
    private final double[] interference;
    private final TransmitterNoise noise;
    private double[] amplitudes = new double[0];
    private int users;

    SingleAntennaReceiver(int antennas, double evm, int mostUsers) {
        noise = new TransmitterNoise(antennas, evm);
        width = ChannelLayout.width(antennas);
        signal = new double[mostUsers];
        interference = new double[mostUsers];
    }

    @Override
    public void reset(int userCount, long keyBits) {
        users = userCount;
        Arrays.fill(signal, 0, users, 0);
        Arrays.fill(interference, 0, users, 0);
    }

    @Override
    public void add(double[] channels, CellBeams beams, int firstOwn, boolean dirtyPaper) {
        if (noise.exists()) {
            noise.load(beams);
            for (int user = 0; user < users; user++) {
                interference[user] += noise.real(channels, user * width, user * width);
            }
        }
        int streams = beams.streams();
        if (amplitudes.length < 2 * users * streams) {
            amplitudes = new double[2 * signal.length * streams];
        }
        beams.amplitudes(channels, users, amplitudes);
        for (int stream = 0; stream < streams; stream++) {
            int own = firstOwn + stream;
            int lastSpared = dirtyPaper ? firstOwn + streams - 1 : own;
            for (int user = 0, at = 2 * stream; user < users; user++, at += 2 * streams) {
                double heard = amplitudes[at] * amplitudes[at] + amplitudes[at + 1] * amplitudes[at + 1];
                if (user < own || user > lastSpared) {
                    interference[user] += heard;
                } else if (user == own) {
                    signal[user] = heard;
                }
            }
        }
    }

    @Override
    public double interferenceAndNoise(int user) {
        return interference[user] + 1;
    }

    @Override
    public double overheard(int user, double[] servingLink) {
        return interferenceAndNoise(user);
    }

    @Override
    public double sinr(int user) {
        return signal[user] / (interference[user] + 1);
    }
}
