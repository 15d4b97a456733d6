package org.cobeam.phy.internal.channel.independent;

import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;

/** Processes that are drawn anew in every slot. */
final class IidScattering implements Scattering {
    private final RandomStream random = new RandomKey(0).stream();

    @Override
    public long knotSlots() {
        return 1;
    }

    @Override
    public void draw(long linkKey, long knot, double[] out) {
        random.restart(RandomKey.derive(linkKey, knot));
        for (int i = 0; i < out.length; i++) {
            out[i] = random.nextGaussian() * Math.sqrt(0.5);
        }
    }

    @Override
    public double rayPhaseTurns(long linkKey, long slot) {
        random.restart(RandomKey.derive(~linkKey, slot));
        return random.nextDouble();
    }
}
