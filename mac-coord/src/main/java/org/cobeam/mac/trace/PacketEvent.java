package org.cobeam.mac.trace;

/**
 * An event of the trace {@code packets}: a packet was delivered or dropped.
 *
 * @param sequence the packet's number among those offered to its user, from 0
 * @param arrivalNs when the packet reached the cell
 */
public record PacketEvent(
        long timeNs, int cell, int user, long sequence, int sizeBytes, long arrivalNs, Outcome outcome) {
    /** What became of a packet. */
    public enum Outcome {
        /** The user received it, in order. */
        DELIVERED,
        /** The queue was full. */
        QUEUE_FULL,
        /** A part of it failed in its last allowed transmission. */
        LINK_FAILURE
    }
}
