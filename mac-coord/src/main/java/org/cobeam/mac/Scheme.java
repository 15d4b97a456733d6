package org.cobeam.mac;

import java.util.function.Supplier;
import org.cobeam.core.config.Kind;

/**
 * A way to form beams. Implement {@link LocalScheme} if cells exchange nothing. Each run gets its own instance and
 * uses it from one thread.
 */
@Kind("scheme")
public interface Scheme {
    /** Returns a maker of agents. Agents of one maker run on one thread and may share scratch space, but no knowledge. */
    Supplier<Agent> agents(SchemeSetup setup);

    /** Throws {@link org.cobeam.core.InputException}, before any work is done, if the scheme cannot serve a cluster. */
    default void check(ClusterShape shape) {}

    /** Returns the bits of large-scale knowledge that a cluster shares once a drop, apart from its messages, under {@code neighbours: instant}. */
    default long slowBits(ClusterShape shape) {
        return 0;
    }

    /** Returns what the scheme must be told of other cells' users, where that costs messages. */
    default NeighbourNeeds needs() {
        return NeighbourNeeds.ALL_GAINS;
    }

    /** Tells whether a decision is a set of users, which {@link Agent#chose} then reports. */
    default boolean choosesUsers() {
        return false;
    }
}
