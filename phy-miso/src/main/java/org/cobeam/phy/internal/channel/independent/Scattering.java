package org.cobeam.phy.internal.channel.independent;

/**
 * Independent CN(0, 1) processes, given at evenly spaced knots. A value depends on its key and knot alone, so links can
 * be evaluated only when they matter.
 */
interface Scattering {
    /** Returns the slots from one knot to the next. */
    long knotSlots();

    /** Fills {@code out} with the values of one link's processes at a knot, as (re, im) pairs. */
    void draw(long linkKey, long knot, double[] out);

    /** Returns the phase of a link's line-of-sight ray in a slot, in turns. */
    double rayPhaseTurns(long linkKey, long slot);
}
