package org.cobeam.config.internal.rows;

import io.pkts.buffer.Buffers;
import io.pkts.frame.PcapGlobalHeader;
import io.pkts.frame.PcapRecordHeader;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A pcap file, in either byte order, with microseconds or nanoseconds. */
final class PcapPackets implements CaptureRows.Packets {
    private static final Set<String> MAGICS = Set.of("a1b2c3d4", "d4c3b2a1", "a1b23c4d", "4d3cb2a1");

    private final InputStream in;
    private final PcapGlobalHeader header;

    PcapPackets(InputStream in) throws IOException {
        this.in = in;
        header = PcapGlobalHeader.parse(Buffers.wrap(CaptureRows.read(in, PcapGlobalHeader.SIZE)));
    }

    static boolean fits(String firstFourBytes) {
        return MAGICS.contains(HexFormat.of().formatHex(firstFourBytes.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Override
    public CaptureRows.@Nullable Packet next() throws IOException {
        if (Packing.peek(in, 1).isEmpty()) {
            return null;
        }
        PcapRecordHeader record = new PcapRecordHeader(
                header.getByteOrder(),
                Buffers.wrap(CaptureRows.read(in, PcapRecordHeader.SIZE)),
                header.timestampsInNs());
        BigDecimal fraction =
                BigDecimal.valueOf(record.getTimeStampMicroOrNanoSeconds(), header.timestampsInNs() ? 9 : 6);
        if (fraction.compareTo(BigDecimal.ONE) > 0 || record.getCapturedLength() < 0) {
            throw new IOException("its header is damaged");
        }
        return new CaptureRows.Packet(
                fraction.add(BigDecimal.valueOf(record.getTimeStampSeconds())),
                record.getTotalLength(),
                header.getDataLinkType() & 0xffff,
                CaptureRows.head(in, record.getCapturedLength()));
    }
}
