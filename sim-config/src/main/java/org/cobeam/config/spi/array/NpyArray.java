package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cobeam.core.InputException;

/** A .npy file in either byte order and either memory order. It is mapped, so that its size needs no heap. */
final class NpyArray implements DropArray {
    private static final int SEGMENT_BITS = 26;
    private static final int SEGMENT_BYTES = 1 << SEGMENT_BITS;

    private final NpyHeader header;
    private final int parts;
    private final List<ByteBuffer> segments = new ArrayList<>();
    private final long dropStride;
    /** For each entry of drop 0 in row-major order, its position in the file. */
    private final long[] positions;

    NpyArray(Path file, InputStream in, ArrayLayout layout) throws IOException {
        header = NpyHeader.read(file, in, layout);
        parts = layout.parts();
        int entries = layout.entriesInADrop(file, shape());
        long needed = (long) shape().get(0) * entries * parts * header.valueBytes();
        long present = Files.isRegularFile(file) ? map(file) : copy(in);
        if (present != needed) {
            throw new InputException(file + (present < needed ? ": is truncated" : ": is longer than one array")
                    + ": the shape " + shape() + " takes " + needed + " bytes of data, and there are " + present);
        }
        dropStride = header.columnMajor() ? 1 : entries;
        positions = new long[entries];
        Arrays.setAll(positions, entry -> header.columnMajor() ? columnMajorPosition(entry) : entry);
        for (int drop = 0; drop < shape().get(0); drop++) {
            double[] values = drop(drop);
            for (int i = 0; i < values.length; i++) {
                String fault = layout.fault(values[i]);
                if (!fault.isEmpty()) {
                    String entry = layout.describe((long) drop * entries + i / parts, shape());
                    throw new InputException(file + ": the entry at " + entry + " " + fault);
                }
            }
        }
    }

    private long map(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            for (long start = header.dataOffset(); start < channel.size(); start += SEGMENT_BYTES) {
                long length = Math.min(SEGMENT_BYTES, channel.size() - start);
                segments.add(channel.map(FileChannel.MapMode.READ_ONLY, start, length)
                        .order(header.order()));
            }
            return channel.size() - header.dataOffset();
        }
    }

    private long copy(InputStream pipe) throws IOException {
        long total = 0;
        for (byte[] bytes = pipe.readNBytes(SEGMENT_BYTES); bytes.length > 0; bytes = pipe.readNBytes(SEGMENT_BYTES)) {
            segments.add(ByteBuffer.wrap(bytes).order(header.order()));
            total += bytes.length;
        }
        return total;
    }

    private long columnMajorPosition(int entry) {
        long position = 0;
        int rest = entry;
        for (int axis = shape().size() - 1; axis > 0; axis--) {
            position = position * shape().get(axis) + rest % shape().get(axis);
            rest /= shape().get(axis);
        }
        return position * shape().get(0);
    }

    @Override
    public List<Integer> shape() {
        return header.shape();
    }

    @Override
    public double[] drop(int drop) {
        double[] values = new double[positions.length * parts];
        for (int i = 0; i < values.length; i++) {
            long offset = ((positions[i / parts] + drop * dropStride) * parts + i % parts) * header.valueBytes();
            values[i] = valueAt(segments.get((int) (offset >> SEGMENT_BITS)), (int) (offset % SEGMENT_BYTES));
        }
        return values;
    }

    private double valueAt(ByteBuffer segment, int offset) {
        if (header.valueBytes() == Float.BYTES) {
            return header.integer() ? (double) segment.getInt(offset) : segment.getFloat(offset);
        }
        return header.integer() ? (double) segment.getLong(offset) : segment.getDouble(offset);
    }
}
