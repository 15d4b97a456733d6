package org.cobeam.scenario.internal.traffic.recorded;

/**
 * One row of a trace.
 *
 * @param user its receiver, or {@link #EVERYONE}
 * @param source an address, or an empty text
 */
public record RecordedPacket(long timeNs, int bytes, int user, String source, String destination) {
    public static final int EVERYONE = -1;

    RecordedPacket since(long originNs) {
        return new RecordedPacket(timeNs - originNs, bytes, user, source, destination);
    }
}
