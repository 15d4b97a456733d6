package org.cobeam.config.spi.array;

import java.util.List;
import org.cobeam.core.InputException;

/** A real or complex array of any number of axes, in any memory order. Any number of threads may read it. */
public final class NumericArray {
    private final String label;
    private final List<Integer> shape;
    private final long[] strides;
    private final Values values;

    /** The entries, in the order in which they are stored. */
    interface Values {
        double re(long at);

        /** Returns 0 in a real array. */
        double im(long at);
    }

    NumericArray(String label, List<Integer> shape, boolean columnMajor, Values values) {
        this.label = label;
        this.shape = shape;
        this.values = values;
        strides = new long[shape.size()];
        long stride = 1;
        for (int i = 0; i < strides.length; i++) {
            int axis = columnMajor ? i : strides.length - 1 - i;
            strides[axis] = stride;
            stride *= shape.get(axis);
        }
    }

    /** Returns the number of entries of a shape, as a double so that it cannot overflow. */
    static double sizeOf(List<Integer> shape) {
        return shape.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
    }

    public List<Integer> shape() {
        return shape;
    }

    public long size() {
        return (long) sizeOf(shape);
    }

    /** Returns an axis's length. Axes past the last have length 1, as in MATLAB. */
    public int length(int axis) {
        return axis < strides.length ? shape.get(axis) : 1;
    }

    /** Returns how far apart two neighbours along an axis are stored. An entry lies at Σ index × stride. */
    public long stride(int axis) {
        return axis < strides.length ? strides[axis] : 0;
    }

    public double re(long at) {
        return values.re(at);
    }

    public double im(long at) {
        return values.im(at);
    }

    /** Returns the real part of an entry of a matrix. */
    public double at(int row, int column) {
        return values.re(row * stride(0) + column * stride(1));
    }

    /** Words a mistake, with the names of the file and the array. */
    public InputException error(String cause) {
        return new InputException(label + ": " + cause);
    }
}
