package org.cobeam.scenario.internal.traffic;

import java.util.List;
import org.cobeam.config.spi.Source;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;

/** A packet appears when the one before it has been sent, so delays show access and transmission but no queueing. */
@Component(name = "full-buffer", help = "Every user always has data waiting.")
public record FullBuffer(
        @Param(help = "Size of a packet.", value = "1500 B", unit = Unit.SIZE, min = "1 B", max = "1 GB")
        int packetSizeBytes)
        implements Traffic {
    @Override
    public Source open(List<Flow> flows) {
        flows.forEach(flow -> flow.saturate(packetSizeBytes));
        return nowNs -> {};
    }
}
