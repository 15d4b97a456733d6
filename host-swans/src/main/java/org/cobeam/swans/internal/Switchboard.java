package org.cobeam.swans.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cobeam.core.Host;
import org.cobeam.core.InputException;
import org.cobeam.core.Packet;
import org.cobeam.scenario.spi.drop.DropRun;

/**
 * Carries a host's packets between its stations. A packet from a user takes its uplink to its serving cell, any packet
 * takes the wire if its way goes on from another place, and a packet for a user then takes the network's downlink. It
 * knows nothing of JiST.
 */
final class Switchboard {
    /**
     * The least time between two packets that reach a node. A slot delivers many at once, but JiST would scramble them,
     * and a SWANS socket holds only one until its application, which needs 1 µs to wake, has taken it.
     */
    static final long HAND_OVER_GAP_NS = 2_000;

    private static final long LONGEST_DELAY_NS = 3_600_000_000_000L;

    private final DropRun network;
    private final Host host;
    private final Map<Object, Line> byAddress = new LinkedHashMap<>();
    private final Map<Integer, Line> users = new TreeMap<>();
    private final Map<Integer, Line> cells = new HashMap<>();
    private long uplinkDelayNs = 4_000_000;
    private double uplinkRateBps = 10e6;
    private long wireDelayNs;
    private long lastHandOverNs;

    /** A station, with the times from which its uplink and its receiver are free. */
    private static final class Line {
        final Station station;
        long uplinkFreeNs;
        long receiverFreeNs;

        Line(Station station) {
            this.station = station;
        }
    }

    private record Transit(Line from, Line to, int sizeBytes, Object payload) {}

    Switchboard(DropRun network, Host host) {
        this.network = network;
        this.host = host;
        network.port().onDelivery(packet -> handOver((Transit) packet.payload()));
    }

    void setUplink(long delayNs, double rateBps) {
        requireDelay("the uplink's", delayNs);
        if (!(rateBps >= 1)) {
            throw new InputException("the uplink's rate must be at least 1 bit/s, not " + rateBps);
        }
        uplinkDelayNs = delayNs;
        uplinkRateBps = rateBps;
    }

    void setWireDelay(long delayNs) {
        requireDelay("the wire's", delayNs);
        wireDelayNs = delayNs;
    }

    void attach(Station station) {
        Line same = byAddress.get(station.address());
        if (same != null) {
            throw new InputException(
                    "cannot attach " + station + ": " + same.station + " already has the address " + station.address());
        }
        Line line = new Line(station);
        if (station.role() != Station.Role.SERVER) {
            requireNumber(station.role(), station.number());
            if ((station.role() == Station.Role.USER ? users : cells).putIfAbsent(station.number(), line) != null) {
                throw new InputException(station + " is attached twice");
            }
        }
        byAddress.put(station.address(), line);
    }

    void requireNumber(Station.Role role, int number) {
        int count = role == Station.Role.USER ? network.users() : network.cells();
        if (number < 0 || number >= count) {
            throw new InputException(
                    "there is no " + role + " " + number + "; the scenario has " + role + "s 0 to " + (count - 1));
        }
    }

    void send(Station from, Object destination, int sizeBytes, Object payload) {
        Line to = byAddress.get(destination);
        if (to == null) {
            throw new InputException(from + " (" + from.address() + ") sent a packet to " + destination
                    + ", but no attached node has that address");
        }
        carry(new Transit(lineOf(from), to, sizeBytes, payload));
    }

    /** Sends a user's packet to its serving cell, a cell's to the users that it serves, and a server's to all users. */
    void broadcast(Station from, int sizeBytes, Object payload) {
        Stream<Line> receivers = switch (from.role()) {
            case USER -> Stream.ofNullable(cells.get(cellOf(from)));
            case CELL -> users.values().stream().filter(user -> cellOf(user.station) == from.number());
            case SERVER -> users.values().stream();
        };
        receivers.forEach(to -> carry(new Transit(lineOf(from), to, sizeBytes, payload)));
    }

    /** Returns when the last of the packets that have arrived so far is handed to its node. */
    long lastHandOverNs() {
        return lastHandOverNs;
    }

    private void carry(Transit transit) {
        Line from = transit.from;
        long timeNs = host.nowNs();
        if (from.station.role() == Station.Role.USER) {
            long sendingNs = Math.round(1e9 * Byte.SIZE * transit.sizeBytes / uplinkRateBps);
            // What would leave after the end never arrives, so a longer backlog need not be counted.
            from.uplinkFreeNs = Math.min(Math.max(timeNs, from.uplinkFreeNs) + sendingNs, network.endNs() + 1);
            timeNs = from.uplinkFreeNs + uplinkDelayNs;
        }
        int cell = cellOf(from.station);
        if (cell < 0 || cell != cellOf(transit.to.station)) {
            timeNs += wireDelayNs;
        }
        if (timeNs <= network.endNs()) {
            host.schedule(timeNs, () -> arrive(transit));
        }
    }

    private void arrive(Transit transit) {
        Station to = transit.to.station;
        if (to.role() == Station.Role.USER) {
            // A full queue drops the packet, and the network counts that.
            network.port().send(new Packet(to.number(), transit.sizeBytes, transit));
        } else {
            handOver(transit);
        }
    }

    private void handOver(Transit transit) {
        Line to = transit.to;
        long timeNs = Math.max(host.nowNs(), to.receiverFreeNs);
        to.receiverFreeNs = timeNs + HAND_OVER_GAP_NS;
        lastHandOverNs = Math.max(lastHandOverNs, timeNs);
        host.schedule(timeNs, () -> to.station.receiver().accept(transit.payload, transit.from.station));
    }

    private Line lineOf(Station station) {
        return Objects.requireNonNull(byAddress.get(station.address()));
    }

    /** Returns the cell at which a station's packets enter and leave the wire, or −1 for a server. */
    private int cellOf(Station station) {
        return switch (station.role()) {
            case USER -> network.servingCell(station.number());
            case CELL -> station.number();
            case SERVER -> -1;
        };
    }

    private static void requireDelay(String whose, long delayNs) {
        if (delayNs < 0 || delayNs > LONGEST_DELAY_NS) {
            throw new InputException(whose + " delay must lie between 0 and one hour, not " + delayNs + " ns");
        }
    }
}
