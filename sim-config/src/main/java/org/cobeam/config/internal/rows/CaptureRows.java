package org.cobeam.config.internal.rows;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** The packets of a capture file, as the rows that tshark would export. */
final class CaptureRows implements Rows {
    /** As much of a packet as its link and IP headers can need. */
    static final int HEAD_BYTES = 128;

    private final Path file;
    private final InputStream in;
    private final Packets packets;
    private long number;

    /**
     * A captured packet.
     *
     * @param seconds since 1970
     * @param bytes its length on the wire, of which less may have been kept
     * @param linkType the LINKTYPE number of its first header
     */
    record Packet(BigDecimal seconds, long bytes, int linkType, ByteBuffer head) {}

    /** A capture format. It reports damage as an {@link IOException}. */
    interface Packets {
        @Nullable
        Packet next() throws IOException;
    }

    CaptureRows(Path file, InputStream in, Packets packets) {
        this.file = file;
        this.in = in;
        this.packets = packets;
    }

    /** Reads exactly so many bytes. */
    static byte[] read(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    /** Passes a packet's bytes, and keeps the first of them. */
    static ByteBuffer head(InputStream in, long capturedBytes) throws IOException {
        byte[] head = read(in, (int) Math.min(capturedBytes, HEAD_BYTES));
        skip(in, capturedBytes - head.length);
        return ByteBuffer.wrap(head);
    }

    /** Reads the last byte, because a file can be skipped past its end. */
    static void skip(InputStream in, long count) throws IOException {
        if (count > 0) {
            in.skipNBytes(count - 1);
            read(in, 1);
        }
    }

    @Override
    public List<String> headings() {
        return List.of("frame.time_epoch", "frame.len", "Source", "Destination", "Protocol");
    }

    @Override
    public String counted() {
        return "packet";
    }

    @Override
    public @Nullable Line next() {
        number++;
        try {
            Packet packet = packets.next();
            if (packet == null) {
                return null;
            }
            IpHeader ip = IpHeader.in(packet.head, packet.linkType);
            return new Line(
                    number,
                    List.of(
                            packet.seconds.toPlainString(),
                            Long.toString(packet.bytes),
                            ip.source(),
                            ip.destination(),
                            ip.protocol()));
        } catch (EOFException e) {
            throw new InputException(
                    file + ": is cut short in packet " + number + "; `editcap` copies the whole packets to a new file");
        } catch (IOException e) {
            throw new InputException(file + ": packet " + number + ": " + e.getMessage());
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
