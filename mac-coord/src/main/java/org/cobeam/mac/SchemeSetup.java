package org.cobeam.mac;

import java.util.function.Supplier;

/** What a scheme learns before it makes agents. */
public interface SchemeSetup {
    /** Returns the number of antennas of a cell. */
    int antennas();

    /**
     * Returns the scenario's one instance of a class, for tables that are costly to compute. All threads and drops share
     * it, so it must be thread-safe and must not make a result depend on what ran before.
     */
    <T> T shared(Class<T> type, Supplier<T> maker);
}
