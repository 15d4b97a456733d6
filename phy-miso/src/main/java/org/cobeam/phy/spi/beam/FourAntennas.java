package org.cobeam.phy.spi.beam;

/**
 * The steps of {@link Vectors} on four complex entries, written out. Entering a loop costs the compiled code about as much as
 * four passes of it, and four antennas are the commonest array.
 */
final class FourAntennas {
    /** The doubles of four entries. */
    static final int WIDTH = 8;

    private FourAntennas() {}

    /** Returns Re(aᴴb). */
    static double real(double[] a, int i, double[] b, int j) {
        return (a[i] * b[j] + a[i + 1] * b[j + 1] + (a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3]))
                + (a[i + 4] * b[j + 4] + a[i + 5] * b[j + 5] + (a[i + 6] * b[j + 6] + a[i + 7] * b[j + 7]));
    }

    /** Returns Im(aᴴb). */
    static double imaginary(double[] a, int i, double[] b, int j) {
        return (a[i] * b[j + 1] - a[i + 1] * b[j] + (a[i + 2] * b[j + 3] - a[i + 3] * b[j + 2]))
                + (a[i + 4] * b[j + 5] - a[i + 5] * b[j + 4] + (a[i + 6] * b[j + 7] - a[i + 7] * b[j + 6]));
    }

    static void widen(double factor, float[] a, int i, double[] out, int j) {
        out[j] = factor * a[i];
        out[j + 1] = factor * a[i + 1];
        out[j + 2] = factor * a[i + 2];
        out[j + 3] = factor * a[i + 3];
        out[j + 4] = factor * a[i + 4];
        out[j + 5] = factor * a[i + 5];
        out[j + 6] = factor * a[i + 6];
        out[j + 7] = factor * a[i + 7];
    }

    static void scale(double factor, double[] w, int i) {
        w[i] *= factor;
        w[i + 1] *= factor;
        w[i + 2] *= factor;
        w[i + 3] *= factor;
        w[i + 4] *= factor;
        w[i + 5] *= factor;
        w[i + 6] *= factor;
        w[i + 7] *= factor;
    }

    /** out = w − (re + j·im)·q. */
    static void subtract(double re, double im, double[] q, int i, double[] w, int j, double[] out) {
        subtractOne(re, im, q, i, w, j, out);
        subtractOne(re, im, q, i + 2, w, j + 2, out);
        subtractOne(re, im, q, i + 4, w, j + 4, out);
        subtractOne(re, im, q, i + 6, w, j + 6, out);
    }

    static void subtractOne(double re, double im, double[] q, int i, double[] w, int j, double[] out) {
        double qRe = q[i];
        double qIm = q[i + 1];
        double wRe = w[j];
        double wIm = w[j + 1];
        out[j] = wRe - (qRe * re - qIm * im);
        out[j + 1] = wIm - (qRe * im + qIm * re);
    }

    /** Adds the lower triangle of scale·aaᴴ to a 4 × 4 matrix. */
    static void addLowerOuterProduct(double scale, double[] a, int at, double[] matrix) {
        for (int i = 0; i < WIDTH; i += 2) {
            double re = scale * a[at + i];
            double im = scale * a[at + i + 1];
            for (int k = 0; k <= i; k += 2) {
                addConjugate(re, im, a, at + k, matrix, i * WIDTH / 2 + k);
            }
        }
    }

    /** out += (re + j·im)·conj(a), for one entry. */
    static void addConjugate(double re, double im, double[] a, int i, double[] out, int j) {
        double aRe = a[i];
        double aIm = a[i + 1];
        out[j] += re * aRe + im * aIm;
        out[j + 1] += im * aRe - re * aIm;
    }
}
