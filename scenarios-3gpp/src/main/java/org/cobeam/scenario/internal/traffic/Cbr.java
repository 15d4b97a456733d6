package org.cobeam.scenario.internal.traffic;

import org.cobeam.config.spi.Source;
import org.cobeam.core.config.Component;
import org.cobeam.core.spi.Inline;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.UserTraffic;

/** Constant bit rate. */
@Component(name = "cbr", help = "Equal packets at equal intervals.")
public record Cbr(@Inline PacketRate stream) implements UserTraffic {
    @Override
    public Source open(Flow flow) {
        return Arrivals.periodic(
                flow.random(),
                1e9 / stream.packetsPerS(),
                timeNs -> flow.offerPacket(timeNs, stream.packetSizeBytes()));
    }
}
