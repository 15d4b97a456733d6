package org.cobeam.scenario.internal.traffic;

import org.cobeam.config.spi.Source;
import org.cobeam.core.config.Component;
import org.cobeam.core.spi.Inline;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.UserTraffic;

/** Poisson packet arrivals. */
@Component(name = "poisson", help = "Equal packets at exponentially distributed intervals.")
public record Poisson(@Inline PacketRate stream) implements UserTraffic {
    @Override
    public Source open(Flow flow) {
        return Arrivals.poisson(
                flow.random(), stream.packetsPerS(), timeNs -> flow.offerPacket(timeNs, stream.packetSizeBytes()));
    }
}
