package org.cobeam.phy.spi;

/**
 * How channel vectors and beams lie in arrays of doubles: an (re, im) pair for each antenna, and vectors one after
 * another with no gap. It is also the layout of the rows of an EJML {@code ZMatrixRMaj}.
 *
 * <p>A true link is one vector h for each antenna of the user, which hears hᴴw. What a cell knows of a link is one vector.
 */
public record ChannelLayout(int antennas, int userAntennas) {
    /** Describes links of one vector each. */
    public ChannelLayout(int antennas) {
        this(antennas, 1);
    }

    /** Returns the doubles that one true link takes. */
    public int linkWidth() {
        return userAntennas * width();
    }

    /** Returns room for so many true links, all zero. */
    public double[] allocateLinks(int links) {
        return allocate(Math.multiplyExact(links, userAntennas));
    }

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
