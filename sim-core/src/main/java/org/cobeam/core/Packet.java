package org.cobeam.core;

/**
 * A downlink packet that a host hands to the network.
 *
 * @param user the receiving user, from 0
 * @param sizeBytes the size on the air, at least 1
 * @param payload the host's own object, carried and never read
 */
public record Packet(int user, int sizeBytes, Object payload) {
    /** Checks the size. */
    public Packet {
        if (sizeBytes < 1) {
            throw new IllegalArgumentException("a packet needs at least 1 byte, not " + sizeBytes);
        }
    }
}
