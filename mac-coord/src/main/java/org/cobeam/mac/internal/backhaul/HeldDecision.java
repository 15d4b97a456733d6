package org.cobeam.mac.internal.backhaul;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cluster scheduler's decision that one cell holds, if any. */
final class HeldDecision implements Orders {
    private final int cell;
    private final int subbands;
    private @Nullable Decision decision;
    private long newestStartNs;
    private long arrivedNs;

    /** Outlasts a decision, so that a lost message does not make a cell with one stream take many. */
    private int lastStreamLimit = Integer.MAX_VALUE;

    HeldDecision(int cell, int subbands) {
        this.cell = cell;
        this.subbands = subbands;
    }

    /** Takes a decision, unless a newer one came first. */
    boolean take(Decision arrived, long nowNs) {
        if (arrived.startNs < newestStartNs) {
            return false;
        }
        decision = arrived;
        newestStartNs = arrived.startNs;
        arrivedNs = nowNs;
        lastStreamLimit = 1;
        for (int subband = 0; subband < subbands; subband++) {
            lastStreamLimit = Math.max(lastStreamLimit, arrived.streamLimit(cell, subband));
        }
        return true;
    }

    /** Lets go of a decision that arrived by a time, and tells whether there was one. */
    boolean expire(long arrivedByNs) {
        boolean expires = decision != null && arrivedNs <= arrivedByNs;
        if (expires) {
            decision = null;
        }
        return expires;
    }

    @Nullable
    Decision decision() {
        return decision;
    }

    long arrivedNs() {
        return arrivedNs;
    }

    @Override
    public int plannedCount(int subband) {
        return decision == null || powerLimit(subband) == 0
                ? 0
                : decision.lineup(cell).count(subband);
    }

    @Override
    public int plannedUserId(int subband, int stream) {
        return Objects.requireNonNull(decision).lineup(cell).userId(subband, stream);
    }

    @Override
    public double powerLimit(int subband) {
        return decision == null ? 1 : decision.power(cell, subband);
    }

    @Override
    public int streamLimit(int subband) {
        return decision == null ? lastStreamLimit : decision.streamLimit(cell, subband);
    }

    @Override
    public boolean allows(int subband, int userId) {
        return decision == null || (powerLimit(subband) > 0 && decision.allows(cell, subband, userId));
    }

    @Override
    public boolean restrictsScheduler() {
        return true;
    }
}
