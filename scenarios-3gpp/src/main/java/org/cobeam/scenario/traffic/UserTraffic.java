package org.cobeam.scenario.traffic;

import java.util.List;
import org.cobeam.config.spi.Source;

/** A traffic model in which each user has a source of its own. */
@FunctionalInterface
public interface UserTraffic extends Traffic {
    /** Starts one user's traffic. */
    Source open(Flow flow);

    @Override
    default Source open(List<Flow> flows) {
        return Source.all(flows.stream().map(this::open).toList());
    }
}
