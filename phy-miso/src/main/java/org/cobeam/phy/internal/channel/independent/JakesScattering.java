package org.cobeam.phy.internal.channel.independent;

import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.random.SplitMix;
import org.cobeam.phy.internal.channel.knots.KnotClock;

/**
 * Clarke's model as a sum of 16 rays: h(t) = Σₘ exp(j(φₘ + 2π·f·t·cos θₘ)) / 4, with θₘ = π(m + r) / 16. The phases φₘ
 * and the offset r in (0, 1) are drawn for each process, so the autocorrelation is J₀(2π·f·τ).
 *
 * <p>Phases are 16-bit fractions of a turn, four to a long, and a phasor is two fixed-point integers in one long. One
 * integer addition then advances four rays, and another adds a ray to the sum.
 */
final class JakesScattering implements Scattering {
    private static final int RAYS = 16;
    private static final int WORDS = RAYS / 4;
    private static final int OFFSETS = 128;
    private static final int PHASORS = 1024;
    private static final double FIXED_POINT = 1 << 24;

    private static final long[] TABLE = IntStream.range(0, PHASORS)
            .mapToDouble(step -> 2 * Math.PI * step / PHASORS)
            .mapToLong(angle ->
                    (Math.round(Math.cos(angle) * FIXED_POINT) << 32) + Math.round(Math.sin(angle) * FIXED_POINT))
            .toArray();

    private final double dopplerTurnsPerSlot;
    private final long knotSlots;

    private final double[] turnsPerKnot = new double[OFFSETS * RAYS];
    private final long[][] advances = new long[KnotClock.TAPS][OFFSETS * WORDS];
    private final long[] advancedKnots = new long[KnotClock.TAPS];
    private final RandomStream random = new RandomKey(0).stream();

    JakesScattering(double dopplerTurnsPerSlot) {
        this.dopplerTurnsPerSlot = dopplerTurnsPerSlot;
        knotSlots = KnotClock.of(dopplerTurnsPerSlot, 1).knotSlots();
        for (int i = 0; i < turnsPerKnot.length; i++) {
            int offset = i / RAYS;
            double arrivalRad = Math.PI * (i % RAYS + (offset + 0.5) / OFFSETS) / RAYS;
            turnsPerKnot[i] = dopplerTurnsPerSlot * knotSlots * Math.cos(arrivalRad);
        }
    }

    @Override
    public long knotSlots() {
        return knotSlots;
    }

    @Override
    public void draw(long linkKey, long knot, double[] out) {
        long[] advance = advanceAt(knot);
        for (int i = 0, draws = 0; i < out.length; i += 2, draws += WORDS + 1) {
            long state = linkKey + draws * SplitMix.GAMMA;
            int first = (int) (SplitMix.at(state, 0) & (OFFSETS - 1)) * WORDS;
            long sum = 0;
            for (int word = 0; word < WORDS; word++) {
                long phases = SplitMix.at(state, word + 1) + advance[first + word];
                sum += TABLE[(int) (phases >>> 54)]
                        + TABLE[(int) (phases >>> 38) & (PHASORS - 1)]
                        + TABLE[(int) (phases >>> 22) & (PHASORS - 1)]
                        + TABLE[(int) (phases >>> 6) & (PHASORS - 1)];
            }
            double re = (int) (sum >> 32) * (0.25 / FIXED_POINT);
            double im = (int) sum * (0.25 / FIXED_POINT);
            // A finite sum has lighter tails than Rayleigh fading. This stretch cancels the first Edgeworth term.
            double stretch = 1 + (re * re + im * im - 2) * (1.0 / (8 * RAYS));
            out[i] = re * stretch;
            out[i + 1] = im * stretch;
        }
    }

    @Override
    public double rayPhaseTurns(long linkKey, long slot) {
        random.restart(~linkKey);
        return random.nextDouble() + dopplerTurnsPerSlot * slot * Math.cos(Math.PI * random.nextDouble());
    }

    private long[] advanceAt(long knot) {
        int ring = Math.floorMod(knot, KnotClock.TAPS);
        long[] advance = advances[ring];
        if (advancedKnots[ring] != knot) {
            advancedKnots[ring] = knot;
            for (int ray = 0; ray < turnsPerKnot.length; ray++) {
                advance[ray / 4] = advance[ray / 4] << 16 | ((long) (turnsPerKnot[ray] * knot * 0x1p16) & 0xffff);
            }
        }
        return advance;
    }
}
