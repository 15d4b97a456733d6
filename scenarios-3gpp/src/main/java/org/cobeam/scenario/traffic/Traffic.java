package org.cobeam.scenario.traffic;

import java.util.List;
import org.cobeam.core.config.Kind;

/** A traffic model. Each drop gets its own instance. Implement {@link UserTraffic} if users are independent. */
@Kind("traffic")
public interface Traffic {
    /** Starts the traffic of one drop for the given users. */
    Source open(List<Flow> flows);

    /** Throws {@link org.cobeam.core.InputException}, before any work is done, if the model cannot serve so many users. */
    default void check(int users) {}

    /** Generates arrivals. */
    @FunctionalInterface
    interface Source {
        /** Offers, in order for each user, all that has arrived up to and including a time. Called at every slot start. */
        void offerUntil(long nowNs);

        /** Returns a source that runs several. */
        static Source all(List<Source> sources) {
            Source[] all = sources.toArray(Source[]::new);
            return nowNs -> {
                for (Source source : all) {
                    source.offerUntil(nowNs);
                }
            };
        }
    }
}
