package org.cobeam.mac.internal.backhaul;

import java.util.Collections;
import java.util.List;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.settings.BackhaulSettings;
import org.jspecify.annotations.Nullable;

/** Decides what a scheme's cells tell each other of their users. */
public final class Announcements {
    private Announcements() {}

    /** Agents need one list of users, so only a local scheme can do without. A cluster scheduler's beams have needs too. */
    public static NeighbourNeeds of(Scheme scheme) {
        NeighbourNeeds least = scheme instanceof LocalScheme ? NeighbourNeeds.NOTHING : NeighbourNeeds.USERS;
        NeighbourNeeds ofBeams =
                scheme instanceof ClusterScheduler scheduler ? scheduler.beams().needs() : least;
        return Collections.max(List.of(scheme.needs(), least, ofBeams));
    }

    /**
     * Tells whether cells run rounds. A local scheme does so to announce whom it will serve, and then keeps to that: news of
     * whom it has served would mostly come too late. Over a backhaul that takes no time there is no need.
     */
    public static boolean needsRounds(Scheme scheme, @Nullable NeighbourNeeds announced, BackhaulSettings backhaul) {
        boolean takesTime =
                backhaul.linkLatencyNs() + backhaul.jitterNs() > 0 || Double.isFinite(backhaul.linkCapacityBps());
        return !(scheme instanceof LocalScheme)
                || (announced != null && announced != NeighbourNeeds.NOTHING && takesTime);
    }
}
