package org.cobeam.phy.spi.lanes;

import java.util.Arrays;
import java.util.stream.Stream;

/** A complex number in each lane. */
final class Complex {
    final double[] re = new double[Lanes.COUNT];
    final double[] im = new double[Lanes.COUNT];

    static Complex[] vector(int length) {
        return Stream.generate(Complex::new).limit(length).toArray(Complex[]::new);
    }

    /**
     * Returns the lower triangle of a Hermitian matrix, whose diagonal uses only the real parts. The columns before
     * {@code firstColumn} are never used, and get no memory of their own.
     */
    static Complex[][] triangle(int size, int firstColumn) {
        Complex unused = new Complex();
        Complex[][] rows = new Complex[size][];
        for (int row = 0; row < size; row++) {
            rows[row] = new Complex[row + 1];
            Arrays.setAll(rows[row], column -> column < firstColumn ? unused : new Complex());
        }
        return rows;
    }
}
