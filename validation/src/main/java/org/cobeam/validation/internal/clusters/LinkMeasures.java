package org.cobeam.validation.internal.clusters;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cobeam.core.spi.Decibels;

/** The spreads and singular values that the calibration defines. */
final class LinkMeasures {
    private LinkMeasures() {}

    /** Returns the power-weighted RMS of the values about their mean. */
    static double spread(double[] powers, IntToDoubleFunction values) {
        double total = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < powers.length; i++) {
            double value = values.applyAsDouble(i);
            total += powers[i];
            first += powers[i] * value;
            second += powers[i] * value * value;
        }
        return Math.sqrt(Math.max(0, second / total - first * first / (total * total)));
    }

    /** Returns the spread of angles where the circle is cut so that it is least (TR 25.996 Annex A). */
    static double angleSpreadDeg(double[] powers, IntToDoubleFunction anglesDeg) {
        // An angle in millionths of a degree and its number share a long, since longs sort fastest.
        long[] order = IntStream.range(0, powers.length)
                .mapToLong(i -> Math.floorMod(Math.round(anglesDeg.applyAsDouble(i) * 1e6), 360_000_000L) << 32 | i)
                .toArray();
        Arrays.sort(order);
        double total = Arrays.stream(powers).sum();
        double first = 0;
        double second = 0;
        for (long entry : order) {
            double deg = (entry >> 32) * 1e-6;
            first += powers[(int) entry] / total * deg;
            second += powers[(int) entry] / total * deg * deg;
        }
        double least = Double.POSITIVE_INFINITY;
        for (long entry : order) {
            least = Math.min(least, second - first * first);
            // The cut moves past this angle, which then lies 360 degrees higher.
            first += powers[(int) entry] / total * 360;
            second += powers[(int) entry] / total * 360 * (360 + 2 * (entry >> 32) * 1e-6);
        }
        return Math.sqrt(Math.max(0, least));
    }

    /**
     * Returns the two eigenvalues, in dB and the larger first, of the mean of H·Hᴴ/power over some channels, each [2 user
     * antennas][antenna][re, im].
     */
    static double[] squaredSingularValuesDb(double[][] channels, double power) {
        double first = 0;
        double second = 0;
        double crossRe = 0;
        double crossIm = 0;
        for (double[] h : channels) {
            for (int i = 0, j = h.length / 2; j < h.length; i += 2, j += 2) {
                first += h[i] * h[i] + h[i + 1] * h[i + 1];
                second += h[j] * h[j] + h[j + 1] * h[j + 1];
                crossRe += h[i] * h[j] + h[i + 1] * h[j + 1];
                crossIm += h[i + 1] * h[j] - h[i] * h[j + 1];
            }
        }
        double half = (first - second) / 2;
        double gap = Math.sqrt(half * half + crossRe * crossRe + crossIm * crossIm);
        double scale = 1 / (channels.length * power);
        return new double[] {
            Decibels.fromRatio(scale * ((first + second) / 2 + gap)),
            Decibels.fromRatio(scale * ((first + second) / 2 - gap))
        };
    }

    /** Returns |Σ a·conj(b)| over two sets of channels. */
    static double product(double[][] a, double[][] b) {
        double re = 0;
        double im = 0;
        for (int row = 0; row < a.length; row++) {
            for (int i = 0; i < a[row].length; i += 2) {
                re += a[row][i] * b[row][i] + a[row][i + 1] * b[row][i + 1];
                im += a[row][i + 1] * b[row][i] - a[row][i] * b[row][i + 1];
            }
        }
        return Math.sqrt(re * re + im * im);
    }
}
