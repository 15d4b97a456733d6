package org.cobeam.mac;

/** Packs the fields of a message, with no padding. */
public interface MessageWriter {
    /** Appends an unsigned value that fits in 0 to 63 bits. */
    void write(long value, int bits);

    /** Appends a value as a 32-bit float. */
    default void writeFloat(double value) {
        write(Integer.toUnsignedLong(Float.floatToRawIntBits((float) value)), Float.SIZE);
    }
}
