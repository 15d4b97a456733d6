package org.cobeam.phy.spi.lanes;

/** Element-wise steps on arrays of {@link #COUNT} lanes. */
public final class Lanes {
    public static final int COUNT = 128;

    private Lanes() {}

    public static double[][] arrays(int count) {
        return new double[count][COUNT];
    }

    /** out = a − x·conj(y). {@code out} may be {@code a}. */
    static void subtractProduct(Complex a, Complex x, Complex y, Complex out) {
        double[] aRe = a.re;
        double[] aIm = a.im;
        double[] xRe = x.re;
        double[] xIm = x.im;
        double[] yRe = y.re;
        double[] yIm = y.im;
        double[] outRe = out.re;
        double[] outIm = out.im;
        for (int i = 0; i < COUNT; i++) {
            // Every load comes before the stores, which could alias it.
            double re = aRe[i] - (xRe[i] * yRe[i] + xIm[i] * yIm[i]);
            double im = aIm[i] - (xIm[i] * yRe[i] - xRe[i] * yIm[i]);
            outRe[i] = re;
            outIm[i] = im;
        }
    }

    /** out = a − Re(x·conj(y)). */
    static void subtractRealProduct(double[] a, Complex x, Complex y, double[] out) {
        double[] xRe = x.re;
        double[] xIm = x.im;
        double[] yRe = y.re;
        double[] yIm = y.im;
        for (int i = 0; i < COUNT; i++) {
            out[i] = a[i] - (xRe[i] * yRe[i] + xIm[i] * yIm[i]);
        }
    }

    static void scale(Complex x, double[] factor, Complex out) {
        double[] xRe = x.re;
        double[] xIm = x.im;
        double[] outRe = out.re;
        double[] outIm = out.im;
        for (int i = 0; i < COUNT; i++) {
            double re = xRe[i] * factor[i];
            double im = xIm[i] * factor[i];
            outRe[i] = re;
            outIm[i] = im;
        }
    }

    /** out = a − |x|²·factor. */
    static void subtractPower(double[] a, Complex x, double[] factor, double[] out) {
        double[] re = x.re;
        double[] im = x.im;
        for (int i = 0; i < COUNT; i++) {
            out[i] = a[i] - (re[i] * re[i] + im[i] * im[i]) * factor[i];
        }
    }

    public static void multiply(double[] a, double[] b, double[] out) {
        for (int i = 0; i < COUNT; i++) {
            out[i] = a[i] * b[i];
        }
    }

    /** sum += a·b. */
    public static void addProduct(double[] a, double[] b, double[] sum) {
        for (int i = 0; i < COUNT; i++) {
            sum[i] += a[i] * b[i];
        }
    }

    /** out = |x|². */
    static void power(Complex x, double[] out) {
        double[] re = x.re;
        double[] im = x.im;
        for (int i = 0; i < COUNT; i++) {
            out[i] = re[i] * re[i] + im[i] * im[i];
        }
    }

    /** risk += |diagonal·inverse|: how many times its rounding error a pivot has lost to cancellation. */
    static void addRisk(double[] diagonal, double[] inverse, double[] risk) {
        for (int i = 0; i < COUNT; i++) {
            risk[i] += Math.abs(diagonal[i] * inverse[i]);
        }
    }
}
