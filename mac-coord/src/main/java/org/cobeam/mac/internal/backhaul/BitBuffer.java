package org.cobeam.mac.internal.backhaul;

import java.util.Arrays;
import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;

/** The bits of one message, which can be read again for each receiver. */
public final class BitBuffer implements MessageWriter, Message {
    private long[] words = new long[4];
    private int size;
    private int position;
    private int from;
    private int step;

    /** Returns ⌈log2 count⌉: the bits that tell {@code count} values apart. */
    public static int bitsFor(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    }

    void reset(int sender, int ofStep) {
        from = sender;
        step = ofStep;
        size = 0;
        words[0] = 0;
    }

    void rewind() {
        position = 0;
    }

    int sizeBits() {
        return size;
    }

    @Override
    public void write(long value, int bits) {
        if (bits < 0 || bits >= Long.SIZE || value >>> bits != 0) {
            throw new IllegalArgumentException(value + " does not fit in " + bits + " bits");
        }
        int word = size >>> 6;
        int used = size & 63;
        words[word] |= value << used;
        if (used + bits >= Long.SIZE) {
            if (word + 1 == words.length) {
                words = Arrays.copyOf(words, 2 * words.length);
            }
            words[word + 1] = value >>> (Long.SIZE - used);
        }
        size += bits;
    }

    @Override
    public long read(int bits) {
        if (bits < 0 || bits >= Long.SIZE || position + bits > size) {
            throw new IllegalArgumentException(
                    "cannot read " + bits + " bits: the message has " + (size - position) + " left");
        }
        int word = position >>> 6;
        int used = position & 63;
        long value = words[word] >>> used;
        if (used + bits > Long.SIZE) {
            value |= words[word + 1] << (Long.SIZE - used);
        }
        position += bits;
        return value & ((1L << bits) - 1);
    }

    @Override
    public int from() {
        return from;
    }

    @Override
    public int step() {
        return step;
    }
}
