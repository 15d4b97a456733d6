package org.cobeam.phy.spi.beam;

/** Inner products of interleaved complex vectors. Offsets and lengths count doubles. */
public final class Vectors {
    private static final int FOUR = FourAntennas.WIDTH;

    private Vectors() {}

    /** Returns ‖a‖². */
    public static double power(double[] a, int at, int length) {
        if (length == FOUR) {
            return FourAntennas.real(a, at, a, at);
        }
        double sum = 0;
        for (int i = at; i < at + length; i += 2) {
            sum += a[i] * a[i] + a[i + 1] * a[i + 1];
        }
        return sum;
    }

    /** Returns |hᴴw|². */
    public static double gain(double[] h, int hAt, double[] w, int wAt, int length) {
        double re = 0;
        double im = 0;
        if (length == FOUR) {
            re = FourAntennas.real(h, hAt, w, wAt);
            im = FourAntennas.imaginary(h, hAt, w, wAt);
        } else {
            for (int i = 0; i < length; i += 2) {
                re += h[hAt + i] * w[wAt + i] + h[hAt + i + 1] * w[wAt + i + 1];
                im += h[hAt + i] * w[wAt + i + 1] - h[hAt + i + 1] * w[wAt + i];
            }
        }
        return re * re + im * im;
    }

    /** Writes aᴴb as an (re, im) pair. */
    public static void product(double[] a, int aAt, double[] b, int bAt, int length, double[] out, int at) {
        double re = 0;
        double im = 0;
        if (length == FOUR) {
            re = FourAntennas.real(a, aAt, b, bAt);
            im = FourAntennas.imaginary(a, aAt, b, bAt);
        } else if (length == 2 * FOUR) {
            re = FourAntennas.real(a, aAt, b, bAt) + FourAntennas.real(a, aAt + FOUR, b, bAt + FOUR);
            im = FourAntennas.imaginary(a, aAt, b, bAt) + FourAntennas.imaginary(a, aAt + FOUR, b, bAt + FOUR);
        } else {
            for (int i = 0; i < length; i += 2) {
                re += a[aAt + i] * b[bAt + i] + a[aAt + i + 1] * b[bAt + i + 1];
                im += a[aAt + i] * b[bAt + i + 1] - a[aAt + i + 1] * b[bAt + i];
            }
        }
        out[at] = re;
        out[at + 1] = im;
    }

    /** Adds scale·aaᴴ to a square matrix, which lies row by row. */
    public static void addOuterProduct(double scale, double[] a, int at, int length, double[] matrix) {
        for (int i = at, entry = 0; i < at + length; i += 2) {
            double re = scale * a[i];
            double im = scale * a[i + 1];
            for (int j = at; j < at + length; j += 2) {
                matrix[entry++] += re * a[j] + im * a[j + 1];
                matrix[entry++] += im * a[j] - re * a[j + 1];
            }
        }
    }

    /** Takes from w its part along the unit vector q: w ← w − q (qᴴw). */
    public static void projectOff(double[] q, int qAt, double[] w, int wAt, int length) {
        takeAlong(q, qAt, 1, w, wAt, length, w);
    }

    /** Writes w − factor·q (qᴴw) to the place in {@code out} that w has in its array. */
    public static void takeAlong(double[] q, int qAt, double factor, double[] w, int wAt, int length, double[] out) {
        if (length == FOUR) {
            FourAntennas.subtract(
                    factor * FourAntennas.real(q, qAt, w, wAt),
                    factor * FourAntennas.imaginary(q, qAt, w, wAt),
                    q,
                    qAt,
                    w,
                    wAt,
                    out);
            return;
        }
        double re = 0;
        double im = 0;
        for (int i = 0; i < length; i += 2) {
            re += q[qAt + i] * w[wAt + i] + q[qAt + i + 1] * w[wAt + i + 1];
            im += q[qAt + i] * w[wAt + i + 1] - q[qAt + i + 1] * w[wAt + i];
        }
        for (int i = 0; i < length; i += 2) {
            FourAntennas.subtractOne(factor * re, factor * im, q, qAt + i, w, wAt + i, out);
        }
    }

    /** Writes scale·a in double precision. */
    public static void widen(double scale, float[] a, int aAt, int length, double[] out, int at) {
        if (length % FOUR == 0) {
            int i = 0;
            do {
                FourAntennas.widen(scale, a, aAt + i, out, at + i);
                i += FOUR;
            } while (i != length);
            return;
        }
        for (int i = 0; i < length; i++) {
            out[at + i] = scale * a[aAt + i];
        }
    }

    /** Scales a vector to the given ‖w‖². One too small to have a direction becomes zero. */
    public static void scaleTo(double power, double[] w, int at, int length) {
        double now = power(w, at, length);
        scale(now < 1e-290 ? 0 : Math.sqrt(power / now), w, at, length);
    }

    public static void scale(double scale, double[] w, int at, int length) {
        if (length == FOUR) {
            FourAntennas.scale(scale, w, at);
            return;
        }
        for (int i = at; i < at + length; i++) {
            w[i] *= scale;
        }
    }
}
