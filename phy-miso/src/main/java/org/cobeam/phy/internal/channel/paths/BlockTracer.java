package org.cobeam.phy.internal.channel.paths;

import java.util.Arrays;
import java.util.BitSet;
import org.cobeam.phy.internal.channel.knots.KnotLayout;
import org.cobeam.phy.spi.path.PathLinks;

/** Writes links into blocks. Neighbouring links are gathered first, since a block's knots lie far apart in memory. */
final class BlockTracer {
    /** Unless one link is larger. */
    static final double MOST_STAGED_BYTES = 1e6;

    private static final double STAGED_FLOATS = 96;

    private final LinkKnots maker;
    private final KnotLayout layout;
    private final int mostStaged;
    private final float[][][] stage;

    BlockTracer(LinkKnots.Setup setup, PathLinks links, long keyBits, KnotLayout layout, int knots) {
        this.layout = layout;
        maker = new LinkKnots(setup, links, keyBits, knots, true);
        int subbands = setup.offsetsHz().size();
        double linkBytes = (double) Float.BYTES * layout.width() * knots * subbands;
        mostStaged = (int) Math.max(1, Math.min(STAGED_FLOATS / layout.width(), MOST_STAGED_BYTES / linkBytes));
        stage = new float[subbands][knots][mostStaged * layout.width()];
    }

    /** Writes all links of some cells of one group, from a knot on. Knot 0 is number {@code origin} of the drop. */
    void trace(BitSet cells, long origin, int firstKnot, float[][][] block) {
        int firstPlace = 0;
        int staged = 0;
        for (int user = 0; user < layout.users(); user++) {
            for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
                if (staged == mostStaged || layout.place(cell, user) != firstPlace + staged) {
                    unstage(firstPlace, staged, firstKnot, block);
                    firstPlace = layout.place(cell, user);
                    staged = 0;
                }
                maker.fill(cell, user, origin, firstKnot, stage, staged++ * layout.width());
            }
        }
        unstage(firstPlace, staged, firstKnot, block);
    }

    private void unstage(int firstPlace, int links, int firstKnot, float[][][] block) {
        int length = links * layout.width();
        for (int subband = 0; subband < block.length && links > 0; subband++) {
            for (int knot = firstKnot; knot < block[subband].length; knot++) {
                System.arraycopy(stage[subband][knot], 0, block[subband][knot], firstPlace * layout.width(), length);
                Arrays.fill(stage[subband][knot], 0, length, 0);
            }
        }
    }
}
