package org.cobeam.scenario.internal.traffic.recorded;

import com.google.common.base.CharMatcher;
import com.google.common.net.InetAddresses;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.ValueCounts;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.traffic.recorded.Recording.Direction;

/** Chooses a capture's packets by the way that they went. */
final class Directions {
    private Directions() {}

    /** Spells an address in one way. tshark lists a tunnel's addresses from the outside in, and the first counts. */
    static String address(String typed) {
        String first = CharMatcher.anyOf("[]\"")
                .removeFrom(typed)
                .split(",", -1)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
        return first.contains(":") && !first.contains("%") && InetAddresses.isInetAddress(first)
                ? InetAddresses.toAddrString(InetAddresses.forString(first))
                : first;
    }

    /** Returns the packets to replay, and adds what the note must say. */
    static List<RecordedPacket> choose(Recording recording, List<RecordedPacket> all, List<String> sentences) {
        List<String> named = recording.device();
        Direction direction =
                Objects.requireNonNullElse(recording.direction(), named == null ? Direction.BOTH : Direction.DOWNLINK);
        ValueCounts addresses = new ValueCounts();
        all.stream()
                .flatMap(packet -> Stream.of(packet.destination(), packet.source()))
                .filter(address -> !address.isEmpty())
                .forEach(addresses::add);
        if (direction == Direction.BOTH && named == null) {
            if (!addresses.values().isEmpty()) {
                sentences.add("Packets of both directions are sent as downlink; traffic.direction chooses one");
            }
            return all;
        }
        if (addresses.values().isEmpty()) {
            throw new InputException(recording.file() + ": has no addresses, so a direction cannot be chosen; export"
                    + " the source and destination columns, or choose rows with traffic.select");
        }
        List<String> device = named == null
                ? List.of(likelyDevice(all, addresses))
                : named.stream().map(Directions::address).toList();
        List<RecordedPacket> kept = all.stream()
                .filter(packet -> (direction != Direction.UPLINK && device.contains(packet.destination()))
                        || (direction != Direction.DOWNLINK && device.contains(packet.source())))
                .toList();
        String way = (direction == Direction.DOWNLINK ? "to " : direction == Direction.UPLINK ? "from " : "to or from ")
                + Names.list(device);
        if (kept.isEmpty()) {
            throw new InputException(recording.file() + ": no packet goes " + way
                    + "; set traffic.device to one of its addresses: " + addresses);
        }
        sentences.add("Kept the packets " + way
                + (named == null ? ", which seems to be the device (traffic.device names another)" : ""));
        return kept;
    }

    /** The device is in most packets. Of the two ends of a single conversation, it is the one that receives more. */
    private static String likelyDevice(List<RecordedPacket> all, ValueCounts addresses) {
        return addresses.values().stream()
                .limit(2)
                .max(Comparator.<String>comparingLong(address -> all.stream()
                                .filter(packet ->
                                        address.equals(packet.source()) || address.equals(packet.destination()))
                                .count())
                        .thenComparingLong(address -> all.stream()
                                .filter(packet -> address.equals(packet.destination()))
                                .mapToLong(RecordedPacket::bytes)
                                .sum()))
                .orElseThrow();
    }
}
