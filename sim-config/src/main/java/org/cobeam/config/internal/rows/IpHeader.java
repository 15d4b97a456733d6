package org.cobeam.config.internal.rows;

import com.google.common.net.InetAddresses;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;

/** The addresses and the protocol of a captured packet; empty texts for one that does not carry IP. */
record IpHeader(String source, String destination, String protocol) {
    private static final IpHeader NONE = new IpHeader("", "", "");
    private static final Map<Integer, String> PROTOCOLS =
            Map.of(1, "ICMP", 6, "TCP", 17, "UDP", 50, "ESP", 58, "ICMPv6", 132, "SCTP");
    private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88a8, 0x9100);
    private static final int PPPOE = 0x8864;

    /** Reads the start of a frame. The link types are those of tcpdump's LINKTYPE list. */
    static IpHeader in(ByteBuffer frame, int linkType) {
        return switch (linkType) {
            case 0, 108 -> at(frame, 4); // loopback
            case 1 -> behindEtherType(frame, 12, 14);
            case 12, 14, 101, 228, 229 -> at(frame, 0); // raw IP
            case 113 -> behindEtherType(frame, 14, 16); // Linux "any"
            case 276 -> behindEtherType(frame, 0, 20); // Linux "any", version 2
            default -> NONE;
        };
    }

    private static IpHeader behindEtherType(ByteBuffer frame, int typeAt, int payloadAt) {
        if (payloadAt > frame.limit()) {
            return NONE;
        }
        int type = frame.getChar(typeAt);
        if (VLAN_TAGS.contains(type)) {
            return behindEtherType(frame, payloadAt + 2, payloadAt + 4);
        }
        return type == 0x0800 || type == 0x86dd
                ? at(frame, payloadAt)
                : type == PPPOE ? at(frame, payloadAt + 8) : NONE;
    }

    private static IpHeader at(ByteBuffer frame, int start) {
        int left = frame.limit() - start;
        int version = left > 0 ? (frame.get(start) & 0xff) >> 4 : 0;
        if (version == 4 && left >= 20) {
            return of(frame, start + 12, 4, start + 9);
        }
        return version == 6 && left >= 40 ? of(frame, start + 8, 16, start + 6) : NONE;
    }

    private static IpHeader of(ByteBuffer frame, int sourceAt, int addressBytes, int protocolAt) {
        int protocol = frame.get(protocolAt) & 0xff;
        return new IpHeader(
                address(frame, sourceAt, addressBytes),
                address(frame, sourceAt + addressBytes, addressBytes),
                PROTOCOLS.getOrDefault(protocol, Integer.toString(protocol)));
    }

    private static String address(ByteBuffer frame, int at, int length) {
        byte[] bytes = new byte[length];
        frame.get(at, bytes);
        try {
            return InetAddresses.toAddrString(InetAddress.getByAddress(bytes));
        } catch (UnknownHostException wrongLength) {
            throw new IllegalArgumentException(wrongLength);
        }
    }
}
