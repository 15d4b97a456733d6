package org.cobeam.swans.internal;

import java.util.Locale;
import java.util.function.BiConsumer;

/**
 * A node of the host that is attached to the network.
 *
 * @param number the user's or the cell's number; servers all have 0
 * @param address compared with the destinations of packets
 * @param receiver takes each packet that reaches the node, and the station that sent it
 */
public record Station(Role role, int number, Object address, BiConsumer<Object, Station> receiver) {
    /** A node's place in the network. */
    public enum Role {
        USER,
        CELL,
        SERVER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String toString() {
        return role == Role.SERVER ? "a server" : role + " " + number;
    }
}
