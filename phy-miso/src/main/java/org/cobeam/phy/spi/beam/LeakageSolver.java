package org.cobeam.phy.spi.beam;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;

/** Solves B x = h for B = Σ βⱼ hⱼhⱼᴴ + noise·I, of size antennas × antennas, through its Cholesky factor L. */
public final class LeakageSolver {
    /** Above this ratio of trace to noise, forming B would round away the noise and the weak users. */
    private static final double LARGEST_DIRECT_CONDITION = 1e8;

    private final int width;
    private final double[] lower;
    private final double[] inverseDiagonal;
    private final double[] update;

    public LeakageSolver(int antennas) {
        width = ChannelLayout.width(antennas);
        lower = new double[antennas * width];
        inverseDiagonal = new double[antennas];
        update = new double[width];
    }

    /** Factors B over users 0 to {@code users} − 1, leaving out {@code skipped} (−1 for none). */
    public void factor(double[] channels, int users, int skipped, double[] weights, double noise) {
        Arrays.fill(lower, 0);
        for (int user = 0; user < users; user++) {
            if (user != skipped && weights[user] > 0) {
                addOuterProduct(channels, user * width, weights[user]);
            }
        }
        double trace = 0;
        for (int i = 0; i < inverseDiagonal.length; i++) {
            trace += lower[i * width + 2 * i];
        }
        if (trace < LARGEST_DIRECT_CONDITION * noise) {
            cholesky(noise);
            return;
        }
        Arrays.fill(lower, 0);
        for (int i = 0; i < inverseDiagonal.length; i++) {
            lower[i * width + 2 * i] = Math.sqrt(noise);
        }
        for (int user = 0; user < users; user++) {
            if (user != skipped && weights[user] > 0) {
                rotateIn(channels, user * width, Math.sqrt(weights[user]));
            }
        }
        for (int i = 0; i < inverseDiagonal.length; i++) {
            inverseDiagonal[i] = 1 / lower[i * width + 2 * i];
        }
    }

    /** Writes L⁻¹h and returns its power, hᴴB⁻¹h: the SLNR of h's best beam. */
    public double whiten(double[] h, int hAt, double[] out, int at) {
        double power = 0;
        for (int i = 0; i < inverseDiagonal.length; i++) {
            double re = h[hAt + 2 * i];
            double im = h[hAt + 2 * i + 1];
            for (int k = 0, row = i * width; k < 2 * i; k += 2) {
                re -= lower[row + k] * out[at + k] - lower[row + k + 1] * out[at + k + 1];
                im -= lower[row + k] * out[at + k + 1] + lower[row + k + 1] * out[at + k];
            }
            re *= inverseDiagonal[i];
            im *= inverseDiagonal[i];
            out[at + 2 * i] = re;
            out[at + 2 * i + 1] = im;
            power += re * re + im * im;
        }
        return power;
    }

    /** Writes B⁻¹h and returns hᴴB⁻¹h. */
    public double solve(double[] h, int hAt, double[] out, int at) {
        double slnr = whiten(h, hAt, out, at);
        for (int i = inverseDiagonal.length - 1; i >= 0; i--) {
            double re = out[at + 2 * i] * inverseDiagonal[i];
            double im = out[at + 2 * i + 1] * inverseDiagonal[i];
            out[at + 2 * i] = re;
            out[at + 2 * i + 1] = im;
            for (int k = 0, row = i * width; k < 2 * i; k += 2) {
                out[at + k] -= lower[row + k] * re + lower[row + k + 1] * im;
                out[at + k + 1] -= lower[row + k] * im - lower[row + k + 1] * re;
            }
        }
        return slnr;
    }

    private void addOuterProduct(double[] h, int at, double weight) {
        for (int i = 0, row = 0; i < width; i += 2, row += width) {
            double re = weight * h[at + i];
            double im = weight * h[at + i + 1];
            for (int k = 0; k <= i; k += 2) {
                lower[row + k] += re * h[at + k] + im * h[at + k + 1];
                lower[row + k + 1] += im * h[at + k] - re * h[at + k + 1];
            }
        }
    }

    private void cholesky(double noise) {
        for (int i = 0; i < inverseDiagonal.length; i++) {
            int row = i * width;
            double diagonal = lower[row + 2 * i] + noise;
            for (int j = 0; j < i; j++) {
                double re = lower[row + 2 * j];
                double im = lower[row + 2 * j + 1];
                for (int k = 0, other = j * width; k < 2 * j; k += 2) {
                    re -= lower[row + k] * lower[other + k] + lower[row + k + 1] * lower[other + k + 1];
                    im -= lower[row + k + 1] * lower[other + k] - lower[row + k] * lower[other + k + 1];
                }
                re *= inverseDiagonal[j];
                im *= inverseDiagonal[j];
                lower[row + 2 * j] = re;
                lower[row + 2 * j + 1] = im;
                diagonal -= re * re + im * im;
            }
            inverseDiagonal[i] = 1 / Math.sqrt(diagonal);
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
