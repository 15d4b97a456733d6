package org.cobeam.scenario.internal.engine;

import org.cobeam.core.internal.DropResult;
import org.cobeam.scenario.Network;

/** Gives Cobeam's other modules what {@link Network} keeps back from users. */
public final class Networks {
    private Networks() {}

    /** Returns all results of a network whose host has run to its end. */
    public static DropResult result(Network network) {
        return ((DropNetwork) network).result();
    }
}
