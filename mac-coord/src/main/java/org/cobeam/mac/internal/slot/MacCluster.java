package org.cobeam.mac.internal.slot;

import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.CellState;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.internal.backhaul.Coordination;
import org.cobeam.mac.spi.scheduling.ClusterScheduling;
import org.cobeam.phy.spi.CellView;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.Roster;

/** A cluster's cells with their coordination, and the users whom they serve on the subband at hand. */
final class MacCluster {
    final Coordination coordination;
    final Roster roster;
    final CellView view;
    final List<MacCell> cells;
    private final Coordination.Planner planner = this::plan;
    private final ClusterScheduling scheduling;
    private final List<CellState> states;

    /** The cluster's scheduling, as each cell asks it. */
    private final List<Scheduler> schedulers;

    private final long keyBits;
    private long slotKeyBits;

    MacCluster(Cluster cluster, List<MacCell> allCells, MacContext mac, Coordination.Context context, RandomKey key) {
        coordination = new Coordination(context, cluster, key.child("backhaul"));
        roster = new Roster(cluster, cluster.size() * context.streams());
        view = new CellView(context.terms(), roster);
        cells = IntStream.range(0, cluster.size())
                .mapToObj(cell -> allCells.get(cluster.cellId(cell)))
                .toList();
        keyBits = key.child("scheme").bits();
        states = List.copyOf(cells);
        scheduling = mac.seams()
                .scheduling()
                .open(
                        cluster,
                        cells.stream()
                                .map(cell -> mac.settings().scheduler().create())
                                .toList());
        schedulers = IntStream.range(0, cluster.size())
                .<Scheduler>mapToObj(cell -> (state, allocation) -> scheduling.schedule(cell, state, allocation))
                .toList();
    }

    /** Starts a round if one is due, and then, in a downlink slot, chooses every cell's users. */
    void beginSlot(long slot, boolean startsRound, boolean downlink) {
        slotKeyBits = RandomKey.derive(keyBits, slot);
        scheduling.beginSlot(states);
        if (startsRound) {
            coordination.startRound(planner);
        }
        coordination.expire();
        for (int cell = 0; cell < cells.size() && downlink; cell++) {
            cells.get(cell).choose(schedulers.get(cell), coordination, cell);
        }
    }

    /** Fills {@link #roster} with the users whom the cells chose on a subband. */
    void enrolServed(int subband) {
        roster.clear(RandomKey.derive(slotKeyBits, subband));
        for (int cell = 0; cell < cells.size(); cell++) {
            cells.get(cell).served().enrol(subband, roster);
        }
    }

    private void plan(int subband, Roster planned) {
        planned.clear(RandomKey.derive(slotKeyBits, subband));
        for (int cell = 0; cell < cells.size(); cell++) {
            cells.get(cell).proposal(schedulers.get(cell)).enrol(subband, planned);
        }
    }
}
