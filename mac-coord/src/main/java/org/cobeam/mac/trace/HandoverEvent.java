package org.cobeam.mac.trace;

/** An event of the trace {@code handovers}: a user changed cell, and took its pending packets along. */
public record HandoverEvent(long timeNs, int user, int fromCell, int toCell, long pendingPackets) {}
