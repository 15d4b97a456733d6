package org.cobeam.scenario.internal.placement;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.cobeam.scenario.internal.ground.PlaceIndex;
import org.cobeam.scenario.spi.drop.Position;

/**
 * Tries a placement of thousands of cells. A whole drop would measure millions of links, so this measures each user's
 * nearest cells, and all cells only for a few users and for cells that seem to win nobody.
 */
record LargeTrial(Arrangement arrangement, PlaceIndex index, UserDraws draws, LinkBudget budget) {
    private static final int USERS_WITH_ALL_LINKS = 20;
    private static final int FRUITLESS_DRAWS_PER_CELL = 10;
    private static final int MOST_SUSPECTS = 5;

    /** Passes on the model's name and the limit for the links that lie outside a model's range. */
    void findBrokenLimits(int users, boolean moving, BiConsumer<String, String> found) {
        for (int number = 0; number < users; number++) {
            Terminal user = draws.draw(number);
            Position place = user.spot().position();
            double reachM = number < USERS_WITH_ALL_LINKS ? Double.POSITIVE_INFINITY : index.reachM(place, 1);
            index.anyWithin(reachM, place, cellIndex -> {
                PlacedCell cell = arrangement.cells().get(cellIndex);
                Consumer<String> report = limit -> found.accept(cell.tier().modelName(), limit);
                budget.brokenLimit(cell, user, place).ifPresent(report);
                if (moving && user.spot().range().contains(cell.position())) {
                    budget.brokenLimit(cell, user, cell.position()).ifPresent(report);
                }
                return false;
            });
        }
    }

    /** Refuses the placement if it finds a cell that is the strongest for no user. */
    void checkEveryCellWins(IntFunction<String> cellName) {
        int cells = arrangement.cells().size();
        BitSet unproven = new BitSet();
        unproven.set(0, cells);
        int number = 0;
        for (int fruitless = 0; !unproven.isEmpty() && fruitless < FRUITLESS_DRAWS_PER_CELL * cells; fruitless++) {
            if (provesACell(draws.draw(number++), unproven)) {
                fruitless = 0;
            }
        }
        int[] room = new int[cells];
        unproven.stream().limit(MOST_SUSPECTS).forEach(cell -> room[cell] = 1);
        Admission suspects = new Admission(budget, index, room, cellName);
        while (!suspects.full()) {
            suspects.admit(draws.draw(number++));
        }
    }

    private boolean provesACell(Terminal user, BitSet unproven) {
        Position place = user.spot().position();
        double reachM = index.reachM(place, Admission.RIVALS);
        if (!index.anyWithin(reachM, place, unproven::get)) {
            return false;
        }
        int[] best = {0};
        double[] bestDbm = {Double.NEGATIVE_INFINITY};
        index.anyWithin(reachM, place, cell -> {
            double dbm = budget.measureBiasedDbm(user, cell);
            if (dbm > bestDbm[0] || (dbm == bestDbm[0] && unproven.get(cell))) {
                best[0] = cell;
                bestDbm[0] = dbm;
            }
            return false;
        });
        int winner = Objects.requireNonNullElse(user.spot().cell(), best[0]);
        boolean first = unproven.get(winner);
        unproven.clear(winner);
        return first;
    }
}
