package org.cobeam.mac.internal.slot;

import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.CellState;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.internal.backhaul.ClusterContext;
import org.cobeam.mac.internal.backhaul.Coordination;
import org.cobeam.mac.internal.backhaul.Lineup;
import org.cobeam.mac.internal.backhaul.Neighbours;
import org.cobeam.mac.spi.scheduling.ClusterScheduling;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;

/** A cluster's cells with their coordination, and the users whom they serve on the subband at hand. */
final class MacCluster {
    final Coordination coordination;
    final Roster roster;
    private final CellView view;

    // Where neighbours are announced, each cell in turn has a roster of its own.
    private final Roster heardRoster;
    private final CellView heardView;
    private final Lineup lineup;

    final List<MacCell> cells;
    private final Coordination.Planner planner = this::plan;
    private final ClusterScheduling scheduling;
    private final List<CellState> states;

    /** The cluster's scheduling, as each cell asks it. */
    private final List<Scheduler> schedulers;

    private final long keyBits;
    private long slotKeyBits;

    MacCluster(Cluster cluster, List<MacCell> allCells, MacContext mac, ClusterContext context, RandomKey key) {
        coordination = new Coordination(context, cluster, key.child("backhaul"));
        roster = new Roster(cluster, cluster.size() * context.streams());
        view = new CellView(context.terms(), roster);
        heardRoster = new Roster(cluster, cluster.size() * context.streams());
        heardView = new CellView(context.terms(), heardRoster);
        lineup = new Lineup(context.carrier().subbands(), context.streams());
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
    void beginSlot(long slot, boolean moved, boolean startsRound, boolean downlink) {
        slotKeyBits = RandomKey.derive(keyBits, slot);
        Neighbours neighbours = coordination.neighbours();
        if (neighbours != null) {
            neighbours.beginSlot(moved);
        }
        scheduling.beginSlot(states);
        if (startsRound) {
            coordination.startRound(planner);
        }
        coordination.expire();
        for (int cell = 0; cell < cells.size() && downlink; cell++) {
            cells.get(cell).choose(schedulers.get(cell), coordination, cell);
            if (neighbours != null) {
                cells.get(cell).served().list(lineup);
                neighbours.announce(cell, lineup);
            }
        }
    }

    /** Fills {@link #roster} with the users whom the cells chose on a subband. */
    void enrolServed(int subband) {
        roster.clear(RandomKey.derive(slotKeyBits, subband));
        for (int cell = 0; cell < cells.size(); cell++) {
            cells.get(cell).served().enrol(subband, roster);
        }
    }

    /** Tells whether every cell sees the users of {@link #roster}, whom the cluster really serves. */
    boolean seesAllUsers() {
        return coordination.neighbours() == null;
    }

    /** Returns a view of the users that a cell knows of on the subband at hand. Its channels are yet to be loaded. */
    CellView viewFor(int cell, int subband) {
        Neighbours neighbours = coordination.neighbours();
        if (neighbours == null) {
            return view;
        }
        heardRoster.clear(RandomKey.derive(slotKeyBits, subband));
        heardRoster.setGains(neighbours.gains(cell));
        for (int other = 0; other < cells.size(); other++) {
            if (other == cell) {
                cells.get(cell).served().enrol(subband, heardRoster);
            } else {
                coordination.enrolHeard(cell, other, subband, heardRoster);
            }
        }
        return heardView;
    }

    private void plan(int subband, Roster planned) {
        planned.clear(RandomKey.derive(slotKeyBits, subband));
        for (int cell = 0; cell < cells.size(); cell++) {
            cells.get(cell).proposal(schedulers.get(cell)).enrol(subband, planned);
        }
    }
}
