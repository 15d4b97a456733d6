package org.cobeam.scenario.internal.placement;

import org.cobeam.core.RandomKey;
import org.cobeam.scenario.internal.propagation.Shelter;

/**
 * A user as it was dropped.
 *
 * @param key the root of all its draws
 */
record Terminal(RandomKey key, Spot spot, double heightM, Shelter shelter) {}
