package org.cobeam.config.spi.array;

import java.nio.file.Path;
import java.util.List;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** An array whose first axis is the drop, read from an {@link ArrayFile} or a CSV file and checked whole before any use. */
public interface DropArray {
    /** Returns the lengths of the axes, the drop axis first. */
    List<Integer> shape();

    /** Returns one drop in row-major order; a complex entry is two values, re and im. */
    double[] drop(int drop);

    /** Says what was read and how, as in {@code 'h' [2, 4, 8] as [cell, user, antenna]}. */
    String origin();

    /** Returns the length of the file's own drop axis, which is less than the first axis where times or subbands add to it. */
    default int namedDrops() {
        return shape().get(0);
    }

    /** Tells whether a table with so many rows has one for each drop, one for each of {@link #namedDrops}, or one for all. */
    default boolean suits(int rows) {
        return rows == 1 || rows == namedDrops() || rows == shape().get(0);
    }

    /** Returns the row of such a table that goes with a drop. */
    default int rowOf(int drop, int rows) {
        return drop / (shape().get(0) / rows);
    }

    /** Reads complex channels [drop, cell, user, antenna]. */
    static DropArray channels(Path file) {
        return channels(file, null, null);
    }

    /**
     * Reads complex channels.
     *
     * @param name that of the array; by default the file's only complex one
     * @param axes their meanings, such as {@code user,_,antenna,subband}; by default drop, cell, user, antenna
     */
    static DropArray channels(Path file, @Nullable String name, @Nullable String axes) {
        return DropArrays.read(file, ArrayLayout.CHANNELS, name, axes == null ? null : Axes.parse(axes));
    }

    /** Reads large-scale power gains [drop, cell, user]. */
    static DropArray gains(Path file) {
        return DropArrays.read(file, ArrayLayout.GAINS, null, null);
    }

    /** Reads the gains of some channels: those of each drop, or one drop's for all. */
    static DropArray gains(Path file, DropArray channels) {
        DropArray gains = gains(file);
        List<Integer> shape = gains.shape();
        if (!channels.suits(shape.get(0))
                || !shape.subList(1, 3).equals(channels.shape().subList(1, 3))) {
            throw new InputException(file + ": has the shape " + shape + ", but the channels' [drop, cell, user] is "
                    + channels.shape().subList(0, 3));
        }
        return gains;
    }
}
