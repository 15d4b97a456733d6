package org.cobeam.phy.internal.receiver;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.beam.Vectors;

/** The noise of one cell's antennas: independent at each, of EVM² times its power, so that no beam can null it. */
final class TransmitterNoise {
    private final double evmSquared;
    private final double[] beam;
    private final double[] powers;

    TransmitterNoise(int antennas, double evm) {
        evmSquared = evm * evm;
        beam = new ChannelLayout(antennas).allocate(1);
        powers = new double[antennas];
    }

    boolean exists() {
        return evmSquared > 0;
    }

    void load(CellBeams beams) {
        Arrays.fill(powers, 0);
        for (int stream = 0; stream < beams.streams(); stream++) {
            beams.copy(stream, beam, 0);
            for (int antenna = 0; antenna < powers.length; antenna++) {
                powers[antenna] += evmSquared * Vectors.power(beam, 2 * antenna, 2);
            }
        }
    }

    /** Returns the real part of Σ pₙ·conj(aₙ)·bₙ for the channels at two offsets. At one offset, it is the power heard. */
    double real(double[] h, int a, int b) {
        if (powers.length == 4) {
            return term(h, a, b, 0) + term(h, a, b, 1) + term(h, a, b, 2) + term(h, a, b, 3);
        }
        double sum = 0;
        for (int n = 0; n < powers.length; n++) {
            sum += term(h, a, b, n);
        }
        return sum;
    }

    private double term(double[] h, int a, int b, int n) {
        return powers[n] * (h[a + 2 * n] * h[b + 2 * n] + h[a + 2 * n + 1] * h[b + 2 * n + 1]);
    }

    double imaginary(double[] h, int a, int b) {
        double sum = 0;
        for (int n = 0; n < powers.length; n++) {
            sum += powers[n] * (h[a + 2 * n] * h[b + 2 * n + 1] - h[a + 2 * n + 1] * h[b + 2 * n]);
        }
        return sum;
    }
}
