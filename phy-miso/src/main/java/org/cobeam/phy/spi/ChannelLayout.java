package org.cobeam.phy.spi;

/**
 * How channel vectors and beams lie in arrays of doubles: an (re, im) pair for each antenna, and vectors one after
 * another with no gap. It is also the layout of the rows of an EJML {@code ZMatrixRMaj}.
 */
public record ChannelLayout(int antennas) {
    /** Returns the doubles that one vector takes. Kernels keep this as their stride. */
    public static int width(int antennas) {
        return 2 * antennas;
    }

    /** Returns the doubles that one vector takes. */
    public int width() {
        return width(antennas);
    }

    /** Returns where a vector begins. */
    public int offset(int vector) {
        return vector * width();
    }

    /** Returns room for so many vectors, all zero. */
    public double[] allocate(int vectors) {
        return new double[Math.multiplyExact(vectors, width())];
    }

    public void copy(double[] from, int fromVector, double[] to, int toVector, int vectors) {
        System.arraycopy(from, offset(fromVector), to, offset(toVector), vectors * width());
    }
}
