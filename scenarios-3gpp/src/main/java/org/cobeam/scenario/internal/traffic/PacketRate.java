package org.cobeam.scenario.internal.traffic;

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
    double packetsPerS() {
        return rateBps / Byte.SIZE / packetSizeBytes;
    }
}
