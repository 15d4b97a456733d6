package org.cobeam.scenario.internal.traffic;

import java.util.List;
import org.cobeam.config.spi.Source;
import org.cobeam.core.config.Component;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;

/** Leaves the queues to a host's packets. */
@Component(name = "none", help = "No traffic of its own: for idle users, or when a host simulator sends the packets.")
public record NoTraffic() implements Traffic {
    @Override
    public Source open(List<Flow> flows) {
        return nowNs -> {};
    }
}
