package org.cobeam.mac;

/** A message that has reached a cell. Read its fields in the order in which they were written. */
public interface Message {
    /** Returns the sending cell. */
    int from();

    /** Returns the step that the sender gave. */
    int step();

    /** Reads an unsigned value of 0 to 63 bits. */
    long read(int bits);

    /** Reads a 32-bit float. */
    default double readFloat() {
        return Float.intBitsToFloat((int) read(Float.SIZE));
    }
}
