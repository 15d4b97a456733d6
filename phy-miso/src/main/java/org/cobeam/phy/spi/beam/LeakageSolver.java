package org.cobeam.phy.spi.beam;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;

/** Solves B x = h for B = Σ βⱼ hⱼhⱼᴴ + noise·I, of size antennas × antennas, through its Cholesky factor L. */
public final class LeakageSolver {
    /** Above this ratio of trace to noise, forming B would round away the noise and the weak users. */
    private static final double LARGEST_DIRECT_CONDITION = 1e8;

    private final int antennas;
    private final int width;
    private final Cholesky cholesky;
    private final double[] lower;
    private final double[] sum;
    private final double[] noises;
    private final double[] update;
    private double trace;

    public LeakageSolver(int antennas) {
        this.antennas = antennas;
        width = ChannelLayout.width(antennas);
        cholesky = new Cholesky(antennas);
        lower = cholesky.lower;
        sum = new double[antennas * width];
        noises = new double[antennas];
        update = new double[width];
    }

    /** Factors B over users 0 to {@code users} − 1, leaving out {@code skipped} (−1 for none). */
    public void factor(double[] channels, int users, int skipped, double[] weights, double noise) {
        sum(channels, users, skipped, weights);
        if (factorSum(noise)) {
            return;
        }
        Arrays.fill(lower, 0);
        for (int i = 0; i < antennas; i++) {
            lower[i * width + 2 * i] = Math.sqrt(noise);
        }
        for (int user = 0; user < users; user++) {
            if (user != skipped && weights[user] > 0) {
                rotateIn(channels, user * width, Math.sqrt(weights[user]));
            }
        }
        for (int i = 0; i < antennas; i++) {
            cholesky.inverseDiagonal[i] = 1 / lower[i * width + 2 * i];
        }
    }

    /** Forms B without its noise. */
    void sum(double[] channels, int users, int skipped, double[] weights) {
        Arrays.fill(sum, 0);
        for (int user = 0; user < users; user++) {
            if (user != skipped && weights[user] > 0) {
                addOuterProduct(channels, user * width, weights[user]);
            }
        }
        trace = 0;
        for (int i = 0; i < antennas; i++) {
            trace += sum[i * width + 2 * i];
        }
    }

    /** Factors the last {@link #sum} with a noise, unless that is too weak beside it. Tells whether it did. */
    boolean factorSum(double noise) {
        if (!(trace < LARGEST_DIRECT_CONDITION * noise)) {
            return false;
        }
        Arrays.fill(noises, noise);
        cholesky.factor(sum, noises, antennas);
        return true;
    }

    /** Writes L⁻¹h and returns its power, hᴴB⁻¹h: the SLNR of h's best beam. */
    public double whiten(double[] h, int hAt, double[] out, int at) {
        System.arraycopy(h, hAt, out, at, width);
        return cholesky.forward(out, at, 0, antennas);
    }

    /** Writes B⁻¹h and returns hᴴB⁻¹h. */
    public double solve(double[] h, int hAt, double[] out, int at) {
        double slnr = whiten(h, hAt, out, at);
        cholesky.backward(out, at, antennas);
        return slnr;
    }

    private void addOuterProduct(double[] h, int at, double weight) {
        if (width == FourAntennas.WIDTH) {
            FourAntennas.addLowerOuterProduct(weight, h, at, sum);
            return;
        }
        for (int i = 0, row = 0; i < width; i += 2, row += width) {
            double re = weight * h[at + i];
            double im = weight * h[at + i + 1];
            for (int k = 0; k <= i; k += 2) {
                FourAntennas.addConjugate(re, im, h, at + k, sum, row + k);
            }
        }
    }

    /** Updates L by one user with Givens rotations, which never square the condition number. */
    private void rotateIn(double[] h, int at, double scale) {
        for (int i = 0; i < width; i++) {
            update[i] = scale * h[at + i];
        }
        for (int k = 0; k < width; k += 2) {
            int pivot = k / 2 * width + k;
            double radius =
                    Math.sqrt(lower[pivot] * lower[pivot] + update[k] * update[k] + update[k + 1] * update[k + 1]);
            double inverse = 1 / radius;
            double cos = lower[pivot] * inverse;
            double sinRe = update[k] * inverse;
            double sinIm = update[k + 1] * inverse;
            lower[pivot] = radius;
            for (int i = k + 2, entry = pivot + width; i < width; i += 2, entry += width) {
                double re = lower[entry];
                double im = lower[entry + 1];
                lower[entry] = cos * re + sinRe * update[i] + sinIm * update[i + 1];
                lower[entry + 1] = cos * im + sinRe * update[i + 1] - sinIm * update[i];
                update[i] = cos * update[i] - (sinRe * re - sinIm * im);
                update[i + 1] = cos * update[i + 1] - (sinRe * im + sinIm * re);
            }
        }
    }
}
