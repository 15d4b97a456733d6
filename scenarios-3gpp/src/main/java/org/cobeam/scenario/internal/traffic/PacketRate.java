package org.cobeam.scenario.internal.traffic;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** The parameters of a steady stream of packets. */
public record PacketRate(
        @Param(
                help = "Mean rate offered to each user.",
                value = "1 Mbit/s",
                unit = Unit.DATA_RATE,
                min = "1 bit/s",
                max = "1000 Gbit/s")
        double rateBps,

        @Param(help = "Size of a packet.", value = "1400 B", unit = Unit.SIZE, min = "1 B", max = "1 GB")
        int packetSizeBytes) {
    /** Every packet is simulated, so far more than this would look like a hang. */
    private static final double MOST_PACKETS_PER_S = 1e7;

    public PacketRate {
        if (rateBps / Byte.SIZE / packetSizeBytes > MOST_PACKETS_PER_S) {
            throw new InputException(
                    "rate",
                    "makes more than 10 million packets a second for each user; raise packet_size, or use full-buffer");
        }
    }

    double packetsPerS() {
        return rateBps / Byte.SIZE / packetSizeBytes;
    }
}
