package org.cobeam.mac.internal.slot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.CellState;
import org.cobeam.mac.internal.backhaul.Coordination;
import org.cobeam.mac.internal.backhaul.Lineup;
import org.cobeam.mac.internal.backhaul.Neighbours;
import org.cobeam.mac.internal.backhaul.UserMeasures;
import org.cobeam.mac.spi.scheduling.ClusterScheduling;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;

/** A cluster's cells with their coordination, and the users whom they serve on the subband at hand. */
final class MacCluster implements Coordination.Cells {
    final Coordination coordination;
    final Roster roster;
    final List<MacCell> cells;

    private final CellView view;
    // Where neighbours are announced, each cell in turn has a roster of its own.
    private final Roster heardRoster;
    private final CellView heardView;
    private final Lineup lineup;
    private final ClusterScheduling scheduling;
    private final List<CellState> states;
    private final CellReporter reporter;
    private final long keyBits;
    private long slotKeyBits;

    MacCluster(
            Cluster cluster,
            List<MacCell> allCells,
            MacContext mac,
            Coordination coordination,
            CellView.Terms terms,
            RandomKey key) {
        this.coordination = coordination;
        int streams = mac.settings().streamsPerCell();
        roster = new Roster(cluster, cluster.size() * streams);
        view = new CellView(terms, roster);
        heardRoster = new Roster(cluster, cluster.size() * streams);
        heardView = new CellView(terms, heardRoster);
        lineup = new Lineup(mac.radio().carrier().subbands(), streams);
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
        reporter = new CellReporter(mac.radio(), scheduling, terms.weighted());
        for (int index = 0; index < cells.size(); index++) {
            int cell = index;
            cells.get(cell)
                    .join(
                            (state, allocation) -> scheduling.schedule(cell, state, allocation),
                            coordination.orders(cell),
                            subband -> neighboursUsers(cell, subband));
        }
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
            coordination.startRound(this);
        }
        coordination.expire();
        for (int cell = 0; cell < cells.size() && downlink; cell++) {
            cells.get(cell).choose();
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
            view.setPowerLimit(cells.get(cell).powerLimit(subband));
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
        heardView.setPowerLimit(cells.get(cell).powerLimit(subband));
        return heardView;
    }

    @Override
    public void plan(int subband, Roster planned) {
        planned.clear(RandomKey.derive(slotKeyBits, subband));
        for (int cell = 0; cell < cells.size(); cell++) {
            cells.get(cell).proposal().enrol(subband, planned);
        }
    }

    @Override
    public List<UserMeasures> report(int cell) {
        return reporter.report(cells.get(cell), cell);
    }

    /** Without announcements, all cells see the last slot, so that none gains by being asked later than another. */
    private List<Integer> neighboursUsers(int cell, int subband) {
        List<Integer> ids = new ArrayList<>();
        heardRoster.clear(0);
        for (int other = 0; other < cells.size(); other++) {
            if (other != cell && seesAllUsers()) {
                ids.addAll(cells.get(other).lastServed(subband));
            } else if (other != cell) {
                coordination.enrolHeard(cell, other, subband, heardRoster);
            }
        }
        for (int user = 0; user < heardRoster.users(); user++) {
            ids.add(heardRoster.userId(user));
        }
        return List.copyOf(ids);
    }
}
