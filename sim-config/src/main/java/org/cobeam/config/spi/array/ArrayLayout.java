package org.cobeam.config.spi.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.InputException;

/** What a {@link DropArray} holds. */
enum ArrayLayout {
    CHANNELS("drop,cell,user,antenna", 2),
    GAINS("drop,cell,user", 1);

    private static final long MOST_ENTRIES_IN_A_DROP = 1 << 26;

    private final String axes;
    private final int parts;

    ArrayLayout(String axes, int parts) {
        this.axes = axes;
        this.parts = parts;
    }

    List<String> axes() {
        return List.of(axes.split(","));
    }

    /** Returns the number of real values in an entry. */
    int parts() {
        return parts;
    }

    /** Returns why a value cannot be used, or an empty text. */
    String fault(double value) {
        if (!Double.isFinite(value)) {
            return "is " + (Double.isNaN(value) ? "NaN" : "infinite");
        }
        return this == GAINS && value < 0
                ? "is negative; gains are linear power ratios (in CSV, gain_db takes dB)"
                : "";
    }

    /** Returns the number of entries in one drop, within the limit. */
    int entriesInADrop(Path file, List<Integer> shape) {
        double entries = shape.stream().skip(1).mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
        if (entries > MOST_ENTRIES_IN_A_DROP) {
            throw new InputException(file + ": the shape " + shape + " has more than the limit of "
                    + MOST_ENTRIES_IN_A_DROP + " entries in a drop");
        }
        return (int) entries;
    }

    /** Names the entry at a row-major position, as in "drop 0, cell 2, user 1". */
    String describe(long position, List<Integer> shape) {
        List<String> parts = new ArrayList<>();
        long rest = position;
        for (int axis = shape.size() - 1; axis >= 0; axis--) {
            parts.add(0, axes().get(axis) + " " + rest % shape.get(axis));
            rest /= shape.get(axis);
        }
        return String.join(", ", parts);
    }
}
