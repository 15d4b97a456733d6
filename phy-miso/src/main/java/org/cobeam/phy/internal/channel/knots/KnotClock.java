package org.cobeam.phy.internal.channel.knots;

import org.cobeam.phy.spi.array.Turns;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * When a channel is worked out, and how the slots between are filled in. Knots lie at most a quarter of a Doppler turn apart.
 * A slot takes the six around it, with weights that are exact at the six Chebyshev nodes of the Doppler band. That errs by
 * less than −50 dB anywhere in the band, and not at all at a knot.
 *
 * @param knotSlots the slots from one knot to the next
 */
public record KnotClock(long knotSlots, double slotS) {
    public static final int TAPS = 6;
    /** The taps that lie before the knot at or before a slot. */
    public static final int TAPS_BEFORE = 2;

    private static final double DOPPLER_TURNS_PER_KNOT = 0.25;
    private static final double[] NODES = {node(0), node(1), node(2)};
    /** [tap][node][cos, sin]. */
    private static final double[] WEIGHTS_OF_WAVES = weightsOfWaves();

    public static KnotClock of(double dopplerHz, double slotS) {
        return new KnotClock((long) Math.max(1, Math.min(1e12, DOPPLER_TURNS_PER_KNOT / (dopplerHz * slotS))), slotS);
    }

    public double seconds(long knot) {
        return (double) knot * knotSlots * slotS;
    }

    /** Returns the knot at or before a slot. */
    public long knotOf(long slot) {
        return Math.floorDiv(slot, knotSlots);
    }

    /** Writes the weights of a slot's six knots. */
    public void weigh(long slot, float[] weights) {
        double share = (double) Math.floorMod(slot, knotSlots) / knotSlots;
        for (int tap = 0; tap < TAPS; tap++) {
            double sum = 0;
            for (int node = 0, at = TAPS * tap; node < NODES.length; node++, at += 2) {
                sum += WEIGHTS_OF_WAVES[at] * Turns.cos(NODES[node] * share)
                        + WEIGHTS_OF_WAVES[at + 1] * Turns.sin(NODES[node] * share);
            }
            weights[tap] = share != 0 ? (float) sum : tap == TAPS_BEFORE ? 1 : 0;
        }
    }

    private static double node(int index) {
        return DOPPLER_TURNS_PER_KNOT * StrictMath.cos(Math.PI * (2 * index + 1) / (2 * TAPS));
    }

    private static double[] weightsOfWaves() {
        DMatrixRMaj waves = new DMatrixRMaj(TAPS, TAPS);
        for (int node = 0; node < NODES.length; node++) {
            for (int tap = 0; tap < TAPS; tap++) {
                waves.set(2 * node, tap, Turns.cos(NODES[node] * (tap - TAPS_BEFORE)));
                waves.set(2 * node + 1, tap, Turns.sin(NODES[node] * (tap - TAPS_BEFORE)));
            }
        }
        CommonOps_DDRM.invert(waves);
        return waves.data;
    }
}
