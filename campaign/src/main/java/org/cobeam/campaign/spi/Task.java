package org.cobeam.campaign.spi;

import java.io.Serializable;
import org.cobeam.campaign.internal.store.PointPlan;

/**
 * The unit of work that is run, kept and resumed: one scheme in one packet-level drop, or all schemes in a block of
 * snapshots.
 *
 * @param point the {@link PointPlan#id() id} of the sweep point
 * @param scheme the scheme's place in the scenario, or {@link #ALL_SCHEMES}
 */
public record Task(String point, int scheme, long firstDrop, int drops) implements Serializable {
    public static final int ALL_SCHEMES = -1;

    public boolean snapshots() {
        return scheme == ALL_SCHEMES;
    }

    public long endDrop() {
        return firstDrop + drops;
    }
}
