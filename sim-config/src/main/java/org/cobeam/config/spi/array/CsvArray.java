package org.cobeam.config.spi.array;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.Table;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.core.InputException;

/** An array given as one CSV row for each entry, in any order. Every entry must be there exactly once. */
final class CsvArray implements DropArray {
    private static final Column DROP = Column.optional("drop");
    private static final List<Column> INDICES =
            List.of(DROP, Column.required("cell"), Column.required("user"), Column.required("antenna"));
    private static final Column RE = Column.required("re", "real");
    private static final Column IM = Column.required("im", "imag", "imaginary");
    private static final Column GAIN = Column.optional("gain", "gain_linear");
    private static final Column GAIN_DB = Column.optional("gain_db", "gain (dB)", "gain [dB]");
    private static final int LARGEST_INDEX = 999_999_999;
    /** Heap for a row while the file is read: its indices, line and values, and room for the arrays to double. */
    private static final int PEAK_BYTES_PER_ROW = 150;

    private final Path file;
    private final ArrayLayout layout;
    private final int axes;
    private final List<Integer> shape;
    private final double[] values;
    private int rows;
    /** For each row its indices, then its line. */
    private int[] keys = new int[0];

    private double[] unsorted = new double[0];

    CsvArray(Path file, InputStream in, ArrayLayout layout) {
        this.file = file;
        this.layout = layout;
        axes = layout.axes().size();
        List<Column> columns = new ArrayList<>(INDICES.subList(0, axes));
        columns.addAll(layout == ArrayLayout.CHANNELS ? List.of(RE, IM) : List.of(GAIN, GAIN_DB));
        try (Table table = Table.open(file, in, columns.toArray(Column[]::new))) {
            if (layout == ArrayLayout.GAINS && table.has(GAIN) == table.has(GAIN_DB)) {
                throw new InputException(file + ": needs one column of gains: gain (a linear power ratio) or gain_db");
            }
            table.forEachRow(row -> add(table, row));
        }
        if (rows == 0) {
            throw new InputException(file + ": has no rows below its header");
        }
        shape = IntStream.range(0, axes).mapToObj(this::lengthOf).toList();
        values = sorted();
        keys = new int[0];
        unsorted = new double[0];
    }

    private void add(Table table, TableRow row) {
        int parts = layout.parts();
        if (rows * parts == unsorted.length) {
            long capacity = Math.max(1024, 2L * rows);
            if ((long) rows * PEAK_BYTES_PER_ROW > Runtime.getRuntime().maxMemory() || capacity > 1 << 28) {
                throw row.error("the file does not fit in memory; save it as .npy, which may have any size");
            }
            keys = Arrays.copyOf(keys, (int) capacity * (axes + 1));
            unsorted = Arrays.copyOf(unsorted, (int) capacity * parts);
        }
        for (int axis = table.has(DROP) ? 0 : 1; axis < axes; axis++) {
            keys[rows * (axes + 1) + axis] = (int) row.integer(INDICES.get(axis), 0, LARGEST_INDEX);
        }
        keys[rows * (axes + 1) + axes] = (int) row.line();
        if (layout == ArrayLayout.CHANNELS) {
            unsorted[2 * rows] = row.number(RE);
            unsorted[2 * rows + 1] = row.number(IM);
        } else {
            unsorted[rows] = table.has(GAIN) ? row.number(GAIN) : Math.pow(10, row.number(GAIN_DB) / 10);
            if (!layout.fault(unsorted[rows]).isEmpty()) {
                throw row.error("the gain " + layout.fault(unsorted[rows]));
            }
        }
        rows++;
    }

    private int lengthOf(int axis) {
        var indices = IntStream.range(0, rows)
                .map(row -> keys[row * (axes + 1) + axis])
                .summaryStatistics();
        if (indices.getMin() > 0) {
            String name = layout.axes().get(axis);
            throw new InputException(file + ": every entry of " + name + " 0 is missing; indices count from 0");
        }
        return indices.getMax() + 1;
    }

    /** With n rows, a missing entry shows among the first n + 1 positions, however large an index is. */
    private double[] sorted() {
        int parts = layout.parts();
        long entries = (long) shape.get(0) * layout.entriesInADrop(file, shape);
        double[] ordered = new double[rows * parts];
        int[] lines = new int[rows + 1];
        for (int row = 0; row < rows; row++) {
            long position = 0;
            for (int axis = 0; axis < axes; axis++) {
                position = position * shape.get(axis) + keys[row * (axes + 1) + axis];
            }
            int line = keys[row * (axes + 1) + axes];
            if (position >= rows) {
                lines[rows] = position == rows ? line : lines[rows];
                continue;
            }
            if (lines[(int) position] != 0) {
                throw new InputException(file + ":" + line + ": duplicate entry for " + layout.describe(position, shape)
                        + "; it is also on line " + lines[(int) position]);
            }
            lines[(int) position] = line;
            System.arraycopy(unsorted, row * parts, ordered, (int) position * parts, parts);
        }
        int missing = IntStream.rangeClosed(0, rows)
                .filter(position -> lines[position] == 0)
                .findFirst()
                .orElseThrow();
        if (missing < entries) {
            throw new InputException(
                    file + ": the entry for " + layout.describe(missing, shape) + " is missing; the indices span "
                            + shape + ", which takes " + entries + " rows, and there are " + rows);
        }
        return ordered;
    }

    @Override
    public List<Integer> shape() {
        return shape;
    }

    @Override
    public String origin() {
        return "a table of " + shape + " as " + layout.axes();
    }

    @Override
    public double[] drop(int drop) {
        int length = values.length / shape.get(0);
        return Arrays.copyOfRange(values, drop * length, (drop + 1) * length);
    }
}
