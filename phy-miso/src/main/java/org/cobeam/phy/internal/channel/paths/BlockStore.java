package org.cobeam.phy.internal.channel.paths;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one drop that have been worked out. Sources on any threads share it. A block never changes once it is here, and
 * whoever makes it makes the same.
 *
 * <p>A block holds all of one cell's links, as [subband][knot][user, entry, re or im]. A slot reads many users of one cell and
 * subband, and so goes through memory in order. In a large network that is several times faster than a block for each link.
 */
final class BlockStore {
    private final BlockPlan plan;
    private final Map<Long, Map<Integer, Place>> places = new HashMap<>();

    /** The place of one block. A thread that finds another filling it waits, rather than do the work again. */
    static final class Place {
        private volatile float @Nullable [][][] knots;

        synchronized float[][][] fill(Supplier<float[][][]> maker) {
            float[][][] made = knots;
            if (made == null) {
                made = maker.get();
                knots = made;
            }
            return made;
        }
    }

    BlockStore(BlockPlan plan) {
        this.plan = plan;
    }

    BlockPlan plan() {
        return plan;
    }

    synchronized Place open(long block, int cell) {
        return places.computeIfAbsent(block, unseen -> new HashMap<>()).computeIfAbsent(cell, unseen -> new Place());
    }

    /** Lets go of what a source that has come to a block no longer needs. */
    synchronized void reach(long block) {
        if (!plan.keepAll()) {
            places.keySet().removeIf(older -> older < block - 1);
        }
    }

    synchronized float @Nullable [][][] find(long block, int cell) {
        Place place = places.getOrDefault(block, Map.of()).get(cell);
        return place == null ? null : place.knots;
    }
}
