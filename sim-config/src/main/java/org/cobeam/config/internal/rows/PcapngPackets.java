package org.cobeam.config.internal.rows;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pcapng file (IETF draft-ietf-opsawg-pcapng), with any number of sections and interfaces. The pure-Java libraries
 * either lack this format or need the whole file in memory.
 */
final class PcapngPackets implements CaptureRows.Packets {
    private static final int SECTION = 0x0a0d0d0a;
    private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    private static final int INTERFACE = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int RESOLUTION_OPTION = 9;
    private static final int OFFSET_OPTION = 14;
    /** A block's type and length, and its length again at the end. */
    private static final int FRAMING_BYTES = 12;

    private static final int PACKET_FIELDS_BYTES = 20;
    private static final int MOST_INTERFACES = 1 << 16;
    private static final int LONGEST_INTERFACE_BYTES = 1 << 20;

    private final InputStream in;
    private final List<Link> links = new ArrayList<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    private record Link(int type, BigDecimal ticksPerSecond, long offsetSeconds) {}

    PcapngPackets(InputStream in) {
        this.in = in;
    }

    static boolean fits(String firstFourBytes) {
        return firstFourBytes.equals("\n\r\r\n");
    }

    @Override
    public CaptureRows.@Nullable Packet next() throws IOException {
        CaptureRows.Packet packet = null;
        while (packet == null && !Packing.peek(in, 1).isEmpty()) {
            ByteBuffer start = read(8);
            int type = start.getInt(0);
            if (type == SECTION) {
                startSection();
            }
            int length = start.order(order).getInt(4);
            long body = Integer.toUnsignedLong(length) - FRAMING_BYTES - (type == SECTION ? 4 : 0);
            require(body >= 0 && length % 4 == 0);
            switch (type) {
                case INTERFACE -> links.add(link(body));
                case ENHANCED_PACKET, OBSOLETE_PACKET -> packet = packet(type, body);
                case SIMPLE_PACKET -> throw new IOException("it was saved without a time");
                default -> CaptureRows.skip(in, body);
            }
            require(read(4).getInt() == length);
        }
        return packet;
    }

    private void startSection() throws IOException {
        int magic = read(4).order(ByteOrder.BIG_ENDIAN).getInt();
        require(magic == BYTE_ORDER_MAGIC || Integer.reverseBytes(magic) == BYTE_ORDER_MAGIC);
        order = magic == BYTE_ORDER_MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        links.clear();
    }

    private Link link(long bytes) throws IOException {
        require(bytes >= 8 && bytes <= LONGEST_INTERFACE_BYTES && links.size() < MOST_INTERFACES);
        ByteBuffer body = read((int) bytes);
        BigDecimal ticksPerSecond = BigDecimal.TEN.pow(6);
        long offsetSeconds = 0;
        int at = 8;
        while (at < bytes) {
            int code = body.getChar(at);
            int length = body.getChar(at + 2);
            require(at + 4 + length <= bytes);
            if (code == RESOLUTION_OPTION && length == 1) {
                byte resolution = body.get(at + 4);
                ticksPerSecond = BigDecimal.valueOf(resolution < 0 ? 2 : 10).pow(resolution & 0x7f);
            } else if (code == OFFSET_OPTION && length == 8) {
                offsetSeconds = body.getLong(at + 4);
            }
            at += 4 + (length + 3) / 4 * 4;
        }
        return new Link(body.getChar(0), ticksPerSecond, offsetSeconds);
    }

    private CaptureRows.Packet packet(int type, long bytes) throws IOException {
        ByteBuffer fields = read(PACKET_FIELDS_BYTES);
        int index = type == ENHANCED_PACKET ? fields.getInt(0) : fields.getChar(0);
        long captured = Integer.toUnsignedLong(fields.getInt(12));
        require(index >= 0 && index < links.size() && captured <= bytes - PACKET_FIELDS_BYTES);
        Link link = links.get(index);
        long ticks = ((long) fields.getInt(4) << Integer.SIZE) | Integer.toUnsignedLong(fields.getInt(8));
        BigDecimal seconds = BigDecimal.valueOf(ticks)
                .divide(link.ticksPerSecond, 9, RoundingMode.HALF_UP)
                .add(BigDecimal.valueOf(link.offsetSeconds));
        return new CaptureRows.Packet(
                seconds,
                Integer.toUnsignedLong(fields.getInt(16)),
                link.type,
                CaptureRows.head(in, bytes - PACKET_FIELDS_BYTES)
                        .limit((int) Math.min(captured, CaptureRows.HEAD_BYTES)));
    }

    private ByteBuffer read(int count) throws IOException {
        return ByteBuffer.wrap(CaptureRows.read(in, count)).order(order);
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("its block is damaged");
        }
    }
}
