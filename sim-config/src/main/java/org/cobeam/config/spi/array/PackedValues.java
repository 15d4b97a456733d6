package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Numbers of one type that follow each other in buffers. A complex entry is its real part, then its imaginary part. */
final class PackedValues implements NumericArray.Values {
    private static final int SEGMENT_BITS = 26;
    static final int SEGMENT_BYTES = 1 << SEGMENT_BITS;

    private final ByteBuffer[] segments;
    private final Type type;

    /**
     * How a number is stored.
     *
     * @param kind as NumPy has it: f, c (complex), i or u
     * @param bytes the size of one real value
     */
    record Type(char kind, int bytes, ByteOrder order) {
        boolean complex() {
            return kind == 'c';
        }

        int entryBytes() {
            return complex() ? 2 * bytes : bytes;
        }
    }

    /** All segments but the last hold {@link #SEGMENT_BYTES}. */
    PackedValues(List<ByteBuffer> segments, Type type) {
        this.segments =
                segments.stream().map(segment -> segment.order(type.order())).toArray(ByteBuffer[]::new);
        this.type = type;
    }

    /** Maps a part of a file, so that its size needs no heap. */
    static List<ByteBuffer> map(Path file, long from, long to) throws IOException {
        List<ByteBuffer> segments = new ArrayList<>();
        try (FileChannel channel = FileChannel.open(file)) {
            for (long start = from; start < to; start += SEGMENT_BYTES) {
                segments.add(channel.map(FileChannel.MapMode.READ_ONLY, start, Math.min(SEGMENT_BYTES, to - start)));
            }
        }
        return segments;
    }

    /** Reads until the stream ends or so many bytes are read. */
    static List<ByteBuffer> copy(InputStream in, long mostBytes) throws IOException {
        List<ByteBuffer> segments = new ArrayList<>();
        for (long left = mostBytes; left > 0; left -= SEGMENT_BYTES) {
            byte[] bytes = new byte[(int) Math.min(SEGMENT_BYTES, left)];
            int count = in.readNBytes(bytes, 0, bytes.length);
            segments.add(ByteBuffer.wrap(bytes, 0, count));
            if (count < bytes.length) {
                break;
            }
        }
        return segments;
    }

    static List<ByteBuffer> split(ByteBuffer whole) {
        List<ByteBuffer> segments = new ArrayList<>();
        for (long start = 0; start < whole.limit(); start += SEGMENT_BYTES) {
            segments.add(whole.slice((int) start, (int) Math.min(SEGMENT_BYTES, whole.limit() - start)));
        }
        return segments;
    }

    @Override
    public double re(long at) {
        return valueAt(at * type.entryBytes());
    }

    @Override
    public double im(long at) {
        return type.complex() ? valueAt(at * type.entryBytes() + type.bytes()) : 0;
    }

    private double valueAt(long offset) {
        ByteBuffer segment = segments[(int) (offset >> SEGMENT_BITS)];
        int at = (int) (offset & (SEGMENT_BYTES - 1));
        if (type.kind() == 'f' || type.complex()) {
            return type.bytes() == Float.BYTES ? segment.getFloat(at) : segment.getDouble(at);
        }
        long signed = switch (type.bytes()) {
            case Byte.BYTES -> segment.get(at);
            case Short.BYTES -> segment.getShort(at);
            case Integer.BYTES -> segment.getInt(at);
            default -> segment.getLong(at);
        };
        return type.kind() == 'u' && signed < 0 ? signed + Math.scalb(1.0, Byte.SIZE * type.bytes()) : (double) signed;
    }
}
