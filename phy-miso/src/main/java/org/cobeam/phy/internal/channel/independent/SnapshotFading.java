package org.cobeam.phy.internal.channel.independent;

import org.cobeam.core.spi.random.NormalPair;
import org.cobeam.core.spi.random.SplitMix;
import org.cobeam.phy.internal.array.LinearArray;
import org.cobeam.phy.spi.LargeScale;

/** Draws all channels of a snapshot, flat over the band. */
final class SnapshotFading {
    private final LinearArray array;

    SnapshotFading(LinearArray array) {
        this.array = array;
    }

    /** Writes the channels over thermal noise, [cell][user][user antenna][antenna]. */
    void draw(LargeScale links, long keyBits, double[] out) {

        int width = array.layout().linkWidth();
        int at = 0;
        for (int cell = 0; cell < links.cells(); cell++) {
            for (int user = 0; user < links.users(); user++, at += width) {
                double meanSnr = links.meanSnr(cell, user);
                double deviation = Math.sqrt(0.5 * meanSnr);
                for (int i = at; i < at + width; i += 2) {
                    long bits = SplitMix.at(keyBits, i / 2);
                    out[i] = deviation * NormalPair.first(bits);
                    out[i + 1] = deviation * NormalPair.second(bits);
                }
                array.correlate(out, at);
                if (array.hasRay(links, cell, user)) {
                    double phaseTurns = (double) SplitMix.at(~keyBits, at) * 0x1p-64;
                    array.addRay(out, at, Math.sqrt(meanSnr), links.departureAngleRad(cell, user), phaseTurns);
                }
            }
        }
    }
}
