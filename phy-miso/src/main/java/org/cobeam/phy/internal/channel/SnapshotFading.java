package org.cobeam.phy.internal.channel;

import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.internal.LargeScale;

/** Draws all channels of a snapshot, flat over the band. */
public final class SnapshotFading {
    private final AntennaArray array;
    private final RandomStream random = new RandomKey(0).stream();

    public SnapshotFading(AntennaArray array) {
        this.array = array;
    }

    /** Writes the channels over thermal noise, [cell][user][antenna]. */
    public void draw(LargeScale links, long keyBits, double[] out) {
        random.restart(keyBits);
        int width = 2 * array.antennas();
        int at = 0;
        for (int cell = 0; cell < links.cells(); cell++) {
            for (int user = 0; user < links.users(); user++, at += width) {
                double meanSnr = links.meanSnr(cell, user);
                double deviation = Math.sqrt(0.5 * meanSnr);
                for (int i = at; i < at + width; i++) {
                    out[i] = deviation * random.nextGaussian();
                }
                array.correlate(out, at);
                if (array.hasRay(links, cell, user)) {
                    array.addRay(out, at, Math.sqrt(meanSnr), links.departureAngleRad(cell, user), random.nextDouble());
                }
            }
        }
    }
}
