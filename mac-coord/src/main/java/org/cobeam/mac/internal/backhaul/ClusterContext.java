package org.cobeam.mac.internal.backhaul;

import java.util.Objects;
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
 * @param subbandSymbolsPerS the data symbols that a subband of mean width carries in a second, uplink slots counted
 * @param announced what cells tell each other of their users; null if they know all of that for free
 */
public record ClusterContext(
        CoordinationSettings settings,
        BackhaulSettings backhaul,
        Carrier carrier,
        CellView.Terms terms,
        int streams,
        int userAntennas,
        double subbandSymbolsPerS,
        @Nullable NeighbourNeeds announced,
        Presence presence,
        Supplier<Agent> agents,
        Knowledge knowledge,
        Host host,
        CoordinationMeter meter,
        TraceSource<BackhaulEvent> trace) {
    /** How many periods a report to a cluster scheduler, or its plan, stands in for later ones that are late or lost. */
    static final int LIFE_PERIODS = 4;

    /** Returns how long a cell uses a decision if no newer one comes, in whole slots. */
    long validityNs() {
        return carrier.slotNs()
                * carrier.slotsIn(Objects.requireNonNullElse(settings.validityNs(), settings.periodNs()));
    }

    /** Returns the same for a cluster scheduler's plan. One that rests on no reports cannot grow stale. */
    long planValidityNs(boolean restsOnReports) {
        if (settings.validityNs() != null) {
            return validityNs();
        }
        return restsOnReports ? LIFE_PERIODS * periodNs() : Long.MAX_VALUE;
    }

    /** Returns the time between rounds, in whole slots. */
    long periodNs() {
        return carrier.slotNs() * carrier.slotsIn(settings.periodNs());
    }
}
