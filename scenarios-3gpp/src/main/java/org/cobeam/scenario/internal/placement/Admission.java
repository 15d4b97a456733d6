package org.cobeam.scenario.internal.placement;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.ground.PlaceIndex;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Attaches candidate users to their strongest cells, for as long as those have room. */
final class Admission {
    static final int REFUSED = -1;
    /** So many of the nearest cells nearly always hold one that beats a cell which is not the strongest. */
    static final int RIVALS = 9;

    /** A cell that wins a tenth of its fair share of users stays empty for this long once in 10^13 times. */
    private static final int FRUITLESS_DRAWS_PER_CELL = 300;

    private static final int LEAST_FRUITLESS_DRAWS = 20_000;
    private static final int MOST_NAMED = 10;

    private final LinkBudget budget;
    private final @Nullable PlaceIndex index;
    private final IntFunction<String> cellName;
    private final int[] room;
    private final BitSet open = new BitSet();
    private final int patience;
    private int fruitless;

    /** {@code room} holds the users that each cell still takes, and is counted down. */
    Admission(LinkBudget budget, @Nullable PlaceIndex index, int[] room, IntFunction<String> cellName) {
        this.budget = budget;
        this.index = index;
        this.room = room;
        this.cellName = cellName;
        for (int cell = 0; cell < room.length; cell++) {
            open.set(cell, room[cell] > 0);
        }
        patience = Math.max(LEAST_FRUITLESS_DRAWS, FRUITLESS_DRAWS_PER_CELL * room.length);
    }

    boolean full() {
        return open.isEmpty();
    }

    /** Returns the user's cell, and leaves its measurement in the link budget; or {@link #REFUSED}. */
    int admit(Terminal user) {
        Integer ownCell = user.spot().cell();
        if (ownCell != null || !outdone(user)) {
            budget.measure(user, user.spot().position());
            int cell = ownCell == null ? strongest() : ownCell;
            if (room[cell] > 0) {
                open.set(cell, --room[cell] > 0);
                fruitless = 0;
                return cell;
            }
        }
        if (++fruitless > patience) {
            throw starved();
        }
        return REFUSED;
    }

    /** Equal cells on one site are equally strong everywhere, so they take turns. */
    private int strongest() {
        int best = 0;
        for (int cell = 1; cell < room.length; cell++) {
            double leadDb = budget.biasedDbm(cell) - budget.biasedDbm(best);
            if (leadDb > 0 || (leadDb == 0 && room[cell] > room[best])) {
                best = cell;
            }
        }
        return best;
    }

    /** Tells, without measuring all cells, that a full cell nearby beats every cell with room. */
    private boolean outdone(Terminal user) {
        if (index == null || 2 * open.cardinality() > room.length) {
            return false;
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int cell = open.nextSetBit(0); cell >= 0; cell = open.nextSetBit(cell + 1)) {
            best = Math.max(best, budget.measureBiasedDbm(user, cell));
        }
        double bestDbm = best;
        Position place = user.spot().position();
        IntPredicate beats = cell -> budget.measureBiasedDbm(user, cell) > bestDbm;
        return index.anyWithin(index.reachM(place, 1), place, beats)
                || index.anyWithin(index.reachM(place, RIVALS), place, beats);
    }

    private InputException starved() {
        int count = open.cardinality();
        return new InputException(
                "users_per_cell",
                "cannot be met: "
                        + open.stream().limit(MOST_NAMED).mapToObj(cellName).collect(Collectors.joining(", "))
                        + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "")
                        + (count == 1 ? " was" : " were") + " the strongest for none of " + patience
                        + " users drawn in a row; set layout.user_drop to per-area, which lets a cell stay empty");
    }
}
