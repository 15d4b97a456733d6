package org.cobeam.cli.internal.python;

import java.nio.ByteBuffer;
import org.cobeam.mac.Allocation;
import org.cobeam.mac.CellState;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.UserState;

/**
 * Python's latest decision, as the scheduler of every cell. It comes as doubles: the slots for which it holds, whether
 * it has priorities, whether it has weights, the priorities [subband][user], the weights [user], and the muting
 * [subband][cell]. Without weights, they are the fair ones. Without priorities, they are the rates times the weights.
 */
final class DecisionFrame implements PriorityScheduler {
    private static final int SLOTS = 0;
    private static final int HAS_PRIORITIES = 1;
    private static final int HAS_WEIGHTS = 2;
    private static final int PRIORITIES = 3;

    private final int cells;
    private final int users;
    private final int weightsAt;
    private final int mutingAt;
    private final double[] values;

    DecisionFrame(int cells, int users, int subbands) {
        this.cells = cells;
        this.users = users;
        weightsAt = PRIORITIES + subbands * users;
        mutingAt = weightsAt + users;
        values = new double[mutingAt + subbands * cells];
    }

    /** Takes the next decision, and returns the number of slots for which it holds. */
    long read(ByteBuffer body) {
        body.asDoubleBuffer().get(values);
        return (long) values[SLOTS];
    }

    boolean mutes(int cell, int subband) {
        return values[mutingAt + subband * cells + cell] != 0;
    }

    @Override
    public double priority(UserState user, int subband) {
        return values[HAS_PRIORITIES] != 0
                ? values[PRIORITIES + subband * users + user.id()]
                : user.rateBps(subband) * weight(user);
    }

    @Override
    public double weight(UserState user) {
        return values[HAS_WEIGHTS] != 0 ? values[weightsAt + user.id()] : user.fairWeight();
    }

    /** Ranks as the built-in schedulers do, but leaves out muted subbands and users whose priority is −∞. */
    @Override
    public void schedule(CellState cell, Allocation allocation) {
        PriorityScheduler.super.schedule(cell, new Allocation() {
            @Override
            public void add(int subband, UserState user, double weight) {
                if (!mutes(cell.id(), subband) && priority(user, subband) > Double.NEGATIVE_INFINITY) {
                    allocation.add(subband, user, weight);
                }
            }

            @Override
            public boolean has(int subband, UserState user) {
                return allocation.has(subband, user);
            }

            @Override
            public boolean needsMore(UserState user) {
                return allocation.needsMore(user);
            }
        });
    }
}
