package org.cobeam.scenario.internal.placement;

import org.cobeam.core.RandomKey;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.internal.propagation.Shelter;

/**
 * A user as it was dropped.
 *
 * @param key the root of all its draws
 */
record Terminal(RandomKey key, Spot spot, double heightM, Shelter shelter) {
    /** Starts the user's way, which is the same each time. */
    Mobility.Track track(Mobility.Moving mobility) {
        return mobility.track(spot.position(), spot.range(), key.child("track").stream());
    }
}
