package org.cobeam.phy.internal.lanes;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A complex number in each lane. */
final class Complex {
    final double[] re = new double[Lanes.COUNT];
    final double[] im = new double[Lanes.COUNT];

    static Complex[] vector(int length) {
        return Stream.generate(Complex::new).limit(length).toArray(Complex[]::new);
    }

    /** Returns the lower triangle of a Hermitian matrix. Its diagonal uses only the real parts. */
    static Complex[][] triangle(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(Complex::vector).toArray(Complex[][]::new);
    }
}
