package org.cobeam.mac;

import java.util.function.Supplier;

/**
 * A scheme that schedules a whole cluster. Once a {@code coordination.period}, each cell sends a quantised report to the
 * cluster's first cell. There the scheduler makes a plan, which is sent back and holds until the next one, or until
 * {@code coordination.validity} is over. Cobeam sends and bills all these messages. A cell without a plan schedules by itself.
 *
 * <p>Each cluster of each run has its own instance, which may keep state.
 */
@FunctionalInterface
@SuppressWarnings("FunctionalInterfaceMethodChanged") // A plan is meant to stand in for a whole scheme.
public interface ClusterScheduler extends Scheme {
    /** Fills the plan. It starts empty, which leaves every cell free on every subband. */
    void schedule(ClusterState cluster, ClusterPlan plan);

    /** Returns the rule by which cells form their beams. If it needs its neighbours' users, plans tell every cell of all. */
    default LocalScheme beams() {
        return new RobustSlnr();
    }

    /** Tells whether cells report at all. If not, the scheduler has only {@link ClusterState#attachedUsers()} to go by. */
    default boolean needsReports() {
        return true;
    }

    /** Throws {@link org.cobeam.core.InputException}, before any work is done, if the scheduler cannot plan so many subbands. */
    default void checkSubbands(int subbands) {}

    @Override
    default Supplier<Agent> agents(SchemeSetup setup) {
        return beams().agents(setup);
    }
}
