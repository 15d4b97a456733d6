package org.cobeam.scenario.internal.traffic;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.traffic.Flow;

/** The files of the FTP models. */
public record FileShape(
        @Param(
                help = "Size of a file. One larger than `queue_limit` loses its end.",
                value = "0.5 MB",
                unit = Unit.SIZE,
                min = "1 B",
                max = "100 GB")
        long fileSizeBytes,

        @Param(
                help = "Size of the packets that a file is cut into.",
                value = "1500 B",
                unit = Unit.SIZE,
                min = "1 B",
                max = "1 GB")
        int packetSizeBytes) {
    private static final long MOST_PACKETS = 100_000_000;

    public FileShape {
        if (fileSizeBytes / packetSizeBytes > MOST_PACKETS) {
            throw new InputException("file_size", "makes more than 100 million packets of one file; raise packet_size");
        }
    }

    void offer(Flow flow, long timeNs) {
        flow.offerFile(timeNs, fileSizeBytes, packetSizeBytes);
    }
}
