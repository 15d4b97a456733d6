package org.cobeam.phy.internal.channel.paths;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one drop that have been worked out. Sources on any threads share it, and whoever makes a block makes the
 * same. No block changes once it is here, unless the plan overwrites them.
 *
 * <p>A block holds the links of one group of cells, as [subband][knot] in the order of {@link
 * org.cobeam.phy.internal.channel.knots.KnotLayout}.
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

    synchronized Place open(long block, int group) {
        return places.computeIfAbsent(block, unseen -> new HashMap<>()).computeIfAbsent(group, unseen -> new Place());
    }

    /** Lets go of what a source that has come to a block no longer needs. */
    synchronized void reach(long block) {
        if (!plan.keepAll()) {
            places.keySet().removeIf(older -> older < block - 1);
        }
    }

    synchronized float @Nullable [][][] find(long block, int group) {
        Place place = places.getOrDefault(block, Map.of()).get(group);
        return place == null ? null : place.knots;
    }
}
