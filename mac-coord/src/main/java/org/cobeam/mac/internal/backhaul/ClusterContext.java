package org.cobeam.mac.internal.backhaul;

import java.util.function.Supplier;
import org.cobeam.core.Host;
import org.cobeam.core.spi.TraceSource;
import org.cobeam.mac.Agent;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.internal.meter.CoordinationMeter;
import org.cobeam.mac.spi.settings.BackhaulSettings;
import org.cobeam.mac.spi.settings.CoordinationSettings;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.view.CellView;
import org.jspecify.annotations.Nullable;

/**
 * What the coordination of all clusters of a network shares.
 *
 * @param announced what cells tell each other of their users; null if they know all of that for free
 */
public record ClusterContext(
        CoordinationSettings settings,
        BackhaulSettings backhaul,
        Carrier carrier,
        CellView.Terms terms,
        int streams,
        @Nullable NeighbourNeeds announced,
        Supplier<Agent> agents,
        Knowledge knowledge,
        Host host,
        CoordinationMeter meter,
        TraceSource<BackhaulEvent> trace) {
    /** Returns the time between rounds, in whole slots. */
    long periodNs() {
        return carrier.slotNs() * carrier.slotsIn(settings.periodNs());
    }
}
