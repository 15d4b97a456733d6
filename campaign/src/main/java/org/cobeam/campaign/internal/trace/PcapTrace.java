package org.cobeam.campaign.internal.trace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.cobeam.campaign.internal.store.PendingFile;
import org.cobeam.mac.trace.PacketEvent;

/**
 * Delivered packets as a pcap file with nanosecond times. Each is an IPv4 UDP datagram of the packet's size from its
 * cell to its user. The simulated packets have no content, so the payload is zeros; leaving it out would make tshark call each one truncated.
 */
final class PcapTrace extends TraceFile {
    private static final int NANOSECOND_MAGIC = 0xa1b23c4d;
    private static final int VERSION_2_4 = 0x0002_0004;
    private static final int LINKTYPE_RAW = 101;
    private static final int RECORD_BYTES = 16;
    private static final int IP_BYTES = 20;
    private static final int HEADER_BYTES = IP_BYTES + 8;
    private static final int LARGEST_DATAGRAM_BYTES = 65_535;
    private static final int FIRST_USER_ADDRESS = 0x0a_00_00_01;
    private static final int FIRST_CELL_ADDRESS = 0x0a_80_00_01;
    private static final short DISCARD_PORT = 9;
    private static final long NS_PER_S = 1_000_000_000;

    private final PendingFile file;
    private final ByteBuffer frame = ByteBuffer.allocate(RECORD_BYTES + LARGEST_DATAGRAM_BYTES);

    PcapTrace(Path path) throws IOException {
        file = new PendingFile(path);
        frame.putInt(NANOSECOND_MAGIC)
                .putInt(VERSION_2_4)
                .putLong(0)
                .putInt(LARGEST_DATAGRAM_BYTES)
                .putInt(LINKTYPE_RAW);
        flush();
    }

    @Override
    String source() {
        return "packets";
    }

    @Override
    void write(Record event) throws IOException {
        if (event instanceof PacketEvent packet && packet.outcome() == PacketEvent.Outcome.DELIVERED) {
            // A packet too large for IPv4 becomes several datagrams of nearly equal size.
            int left = packet.sizeBytes();
            for (int parts = (left - 1) / LARGEST_DATAGRAM_BYTES + 1; parts > 0; parts--) {
                int sizeBytes = left / parts;
                datagram(packet, Math.max(HEADER_BYTES, sizeBytes));
                left -= sizeBytes;
            }
        }
    }

    /** Writes the headers of RFC 791 and RFC 768; a UDP checksum of 0 means none. */
    private void datagram(PacketEvent packet, int sizeBytes) throws IOException {
        frame.putInt((int) (packet.timeNs() / NS_PER_S))
                .putInt((int) (packet.timeNs() % NS_PER_S))
                .putInt(sizeBytes)
                .putInt(sizeBytes);
        short versionAndLength = 0x4500;
        short dontFragment = 0x4000;
        short timeToLiveAndUdp = 0x4011;
        frame.putShort(versionAndLength)
                .putShort((short) sizeBytes)
                .putShort((short) packet.sequence())
                .putShort(dontFragment);
        int checksumAt = frame.putShort(timeToLiveAndUdp).position();
        frame.putShort((short) 0).putInt(FIRST_CELL_ADDRESS + packet.cell()).putInt(FIRST_USER_ADDRESS + packet.user());
        int sum = 0;
        for (int at = RECORD_BYTES; at < RECORD_BYTES + IP_BYTES; at += Short.BYTES) {
            sum += Short.toUnsignedInt(frame.getShort(at));
            sum = (sum & 0xffff) + (sum >>> Short.SIZE);
        }
        frame.putShort(checksumAt, (short) ~sum);
        frame.putShort(DISCARD_PORT)
                .putShort(DISCARD_PORT)
                .putShort((short) (sizeBytes - IP_BYTES))
                .putShort((short) 0);
        frame.position(RECORD_BYTES + sizeBytes);
        flush();
    }

    private void flush() throws IOException {
        file.stream().write(frame.array(), 0, frame.position());
        frame.clear();
    }

    @Override
    void commit() throws IOException {
        file.commit();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
