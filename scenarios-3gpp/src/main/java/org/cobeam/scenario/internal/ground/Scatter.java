package org.cobeam.scenario.internal.ground;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cobeam.scenario.spi.drop.Position;

/** Places points one after another by redrawing, with a bounded effort. */
public final class Scatter {
    private static final int DRAWS_PER_POINT = 1000;
    /** Small sets get many fresh starts, which are cheap; a large set that jams once will jam again. */
    private static final int POINTS_OVER_ALL_STARTS = 2000;

    private Scatter() {}

    /** Appends points to a list, starting afresh when one finds no room, and tells whether all found room. */
    public static boolean add(int count, Supplier<Position> draw, Predicate<Position> fits, List<Position> placed) {
        int before = placed.size();
        for (int start = 0; start <= POINTS_OVER_ALL_STARTS / count; start++) {
            int misses = 0;
            while (placed.size() < before + count && misses < DRAWS_PER_POINT) {
                Position place = draw.get();
                if (fits.test(place)) {
                    placed.add(place);
                    misses = 0;
                } else {
                    misses++;
                }
            }
            if (misses == 0) {
                return true;
            }
            placed.subList(before, placed.size()).clear();
        }
        return false;
    }
}
