package org.cobeam.scenario.internal.traced.format;

import java.util.List;
import org.cobeam.config.spi.array.NumericArray;
import org.cobeam.core.InputException;

/** One of Sionna's arrays: [batch, rx, rx antennas, tx, tx antennas, and two inner axes]. Batch and antennas may be absent. */
final class LinkArray {
    private final NumericArray values;
    private final boolean perAntenna;
    private final int receiverAxis;
    private final int innerAxis;
    private final long[] cellOffsets;

    /** {@code cells} are the transmitters that are wanted. */
    LinkArray(NumericArray values, boolean batch, boolean perAntenna, List<Integer> cells) {
        this.values = values;
        this.perAntenna = perAntenna;
        receiverAxis = batch ? 1 : 0;
        innerAxis = receiverAxis + (perAntenna ? 4 : 2);
        long cellStride = values.stride(receiverAxis + (perAntenna ? 2 : 1));
        cellOffsets = cells.stream().mapToLong(cell -> cell * cellStride).toArray();
    }

    NumericArray values() {
        return values;
    }

    int cells() {
        return cellOffsets.length;
    }

    int positions() {
        return Math.multiplyExact(values.length(receiverAxis), receiverAxis == 0 ? 1 : values.length(0));
    }

    boolean perAntenna() {
        return perAntenna;
    }

    int userAntennas() {
        return values.length(receiverAxis + 1);
    }

    int antennas() {
        return values.length(receiverAxis + 3);
    }

    /** Returns the length of inner axis 0 or 1: paths and time steps, or time steps and frequencies. */
    int innerLength(int axis) {
        return values.length(innerAxis + axis);
    }

    /** Returns where an entry is stored, given its link and its indices along the inner axes. */
    long at(int cell, int position, int userAntenna, int antenna, int first, int second) {
        int receivers = values.length(receiverAxis);
        return cellOffsets[cell]
                + position / receivers * values.stride(0)
                + position % receivers * values.stride(receiverAxis)
                + (perAntenna
                        ? userAntenna * values.stride(receiverAxis + 1) + antenna * values.stride(receiverAxis + 3)
                        : 0)
                + first * values.stride(innerAxis)
                + second * values.stride(innerAxis + 1);
    }

    /** Returns a real value of a path. */
    double ofPath(int cell, int position, int userAntenna, int antenna, int path) {
        return values.re(at(cell, position, userAntenna, antenna, path, 0));
    }

    double power(long at) {
        double re = values.re(at);
        double im = values.im(at);
        return re * re + im * im;
    }

    InputException error(int cell, int position, String cause) {
        return values.error("the link from cell " + cell + " to receiver " + position + " has " + cause);
    }
}
