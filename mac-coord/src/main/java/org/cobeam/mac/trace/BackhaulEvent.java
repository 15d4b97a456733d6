package org.cobeam.mac.trace;

/**
 * An event of the trace {@code backhaul}: a cell sent a message.
 *
 * @param roundStartNs when the message's round of coordination began
 * @param bits its size with the header
 * @param arrivalNs when it arrives, or would have
 */
public record BackhaulEvent(
        long timeNs, int fromCell, int toCell, long roundStartNs, long bits, long arrivalNs, Outcome outcome) {
    /** What becomes of a message. */
    public enum Outcome {
        /** It arrives in time. */
        DELIVERED,
        /** It is lost at random or in an outage. */
        LOST,
        /** It misses its round's deadline and is ignored. */
        LATE
    }
}
