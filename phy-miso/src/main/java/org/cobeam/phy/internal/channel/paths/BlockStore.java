package org.cobeam.phy.internal.channel.paths;

import java.util.HashMap;
import java.util.Map;
import org.cobeam.phy.internal.channel.knots.KnotLayout;

/** The blocks of one drop. Sources on any threads share it, and whichever of them traces a link makes the same. */
final class BlockStore {
    private final BlockPlan plan;
    private final Map<Long, Map<Integer, Block>> blocks = new HashMap<>();

    BlockStore(BlockPlan plan) {
        this.plan = plan;
    }

    BlockPlan plan() {
        return plan;
    }

    synchronized Block open(long block, int group, KnotLayout layout, int subbands) {
        Block before = blocks.getOrDefault(block - 1, Map.of()).get(group);
        return blocks.computeIfAbsent(block, unseen -> new HashMap<>())
                .computeIfAbsent(group, unseen -> new Block(plan, layout, group, subbands, before));
    }

    /** Lets go of what a source that has come to a block no longer needs. */
    synchronized void reach(long block) {
        if (!plan.keepAll()) {
            blocks.keySet().removeIf(older -> older < block - 1);
        }
    }
}
