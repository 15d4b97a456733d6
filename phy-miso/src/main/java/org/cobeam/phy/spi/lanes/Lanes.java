package org.cobeam.phy.spi.lanes;

/**
 * Element-wise steps on {@link #COUNT} lanes. A real number is an array of the lanes. A complex one is an array of twice the
 * length: the real parts, then the imaginary ones. It can stand where a real one is read, and then gives its real part.
 *
 * <p>Each loop is short, and loads all before it stores anything, since the compiler vectorises no other kind.
 */
public final class Lanes {
    public static final int COUNT = 128;

    /** From a lane's real part to its imaginary part. */
    static final int IM = COUNT;

    private Lanes() {}

    /** Returns so many real numbers. */
    public static double[][] arrays(int count) {
        return new double[count][COUNT];
    }

    static double[] complex() {
        return new double[2 * COUNT];
    }

    /**
     * Returns the lower triangle of a Hermitian matrix. The columns before {@code firstColumn} are never used, and get no
     * memory.
     */
    static double[][][] triangle(int size, int firstColumn) {
        double[][][] rows = new double[size][][];
        for (int row = 0; row < size; row++) {
            rows[row] = new double[row + 1][];
            for (int column = 0; column <= row; column++) {
                rows[row][column] = new double[column < firstColumn ? 0 : column == row ? COUNT : 2 * COUNT];
            }
        }
        return rows;
    }

    /** out = a − x·conj(y). {@code out} may be {@code a}. */
    static void subtractProduct(double[] a, double[] x, double[] y, double[] out) {
        for (int i = 0; i < COUNT; i++) {
            double re = a[i] - (x[i] * y[i] + x[i + IM] * y[i + IM]);
            double im = a[i + IM] - (x[i + IM] * y[i] - x[i] * y[i + IM]);
            out[i] = re;
            out[i + IM] = im;
        }
    }

    /** out = a − Re(x·conj(y)). */
    static void subtractRealProduct(double[] a, double[] x, double[] y, double[] out) {
        for (int i = 0; i < COUNT; i++) {
            out[i] = a[i] - (x[i] * y[i] + x[i + IM] * y[i + IM]);
        }
    }

    /** out = x·factor, for a complex x. */
    static void scale(double[] x, double[] factor, double[] out) {
        for (int i = 0; i < COUNT; i++) {
            double re = x[i] * factor[i];
            double im = x[i + IM] * factor[i];
            out[i] = re;
            out[i + IM] = im;
        }
    }

    /** Begins a row's elimination: factor = x·inverse, and out = diagonal − |x|²·inverse. */
    static void beginRow(double[] diagonal, double[] x, double[] inverse, double[] factor, double[] out) {
        for (int i = 0; i < COUNT; i++) {
            double re = x[i] * inverse[i];
            double im = x[i + IM] * inverse[i];
            double rest = diagonal[i] - (re * x[i] + im * x[i + IM]);
            factor[i] = re;
            factor[i + IM] = im;
            out[i] = rest;
        }
    }

    /** out = 1 / (pivot + noise). The risk grows by how many times its rounding error the pivot has lost to cancellation. */
    static void invert(double[] pivot, double noise, double[] diagonal, double[] out, double[] risk) {
        for (int i = 0; i < COUNT; i++) {
            double inverse = 1 / (pivot[i] + noise);
            double sum = risk[i] + Math.abs(diagonal[i] * inverse);
            out[i] = inverse;
            risk[i] = sum;
        }
    }

    /** sum += a·b. */
    static void addProduct(double[] a, double[] b, double[] sum) {
        for (int i = 0; i < COUNT; i++) {
            sum[i] += a[i] * b[i];
        }
    }
}
