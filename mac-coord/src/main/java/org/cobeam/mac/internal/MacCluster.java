package org.cobeam.mac.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.internal.coord.Coordination;
import org.cobeam.phy.internal.CellView;
import org.cobeam.phy.internal.Cluster;
import org.cobeam.phy.internal.Roster;

/** A cluster's cells with their coordination, and the users whom they serve on the subband at hand. */
final class MacCluster {
    final Coordination coordination;
    final Roster roster;
    final CellView view;
    final List<MacCell> cells;
    private final Coordination.Planner planner = this::plan;
    private final long keyBits;
    private long slotKeyBits;

    MacCluster(Cluster cluster, List<MacCell> allCells, Coordination.Context context, RandomKey key) {
        coordination = new Coordination(context, cluster, key.child("backhaul"));
        roster = new Roster(cluster, cluster.size() * context.streams());
        view = new CellView(context.terms(), roster);
        cells = IntStream.range(0, cluster.size())
                .mapToObj(cell -> allCells.get(cluster.cellId(cell)))
                .toList();
        keyBits = key.child("scheme").bits();
    }

    /** Starts a round if one is due, and then, in a downlink slot, chooses every cell's users. */
    void beginSlot(long slot, boolean startsRound, boolean downlink) {
        slotKeyBits = RandomKey.derive(keyBits, slot);
        if (startsRound) {
            coordination.startRound(planner);
        }
        coordination.expire();
        for (int cell = 0; cell < cells.size() && downlink; cell++) {
            cells.get(cell).choose(coordination, cell);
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
            cells.get(cell).proposal().enrol(subband, planned);
        }
    }
}
