package org.cobeam.phy.internal.channel.paths;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one drop that have been worked out, each [subband][knot][entry][re, im]. Sources on any threads share it. A
 * block never changes once it is here, and whoever makes it makes the same.
 */
final class BlockStore {
    private final BlockPlan plan;
    private final int links;
    private final Map<Long, AtomicReferenceArray<float @Nullable []>> pages = new HashMap<>();

    BlockStore(BlockPlan plan, int links) {
        this.plan = plan;
        this.links = links;
    }

    BlockPlan plan() {
        return plan;
    }

    /** Returns the places for one block of every link. */
    synchronized AtomicReferenceArray<float @Nullable []> open(long block) {
        if (!plan.keepAll()) {
            pages.keySet().removeIf(older -> older < block - 1);
        }
        return pages.computeIfAbsent(block, unseen -> new AtomicReferenceArray<>(links));
    }

    synchronized float @Nullable [] find(long block, int link) {
        AtomicReferenceArray<float @Nullable []> page = pages.get(block);
        return page == null ? null : page.get(link);
    }
}
