package org.cobeam.scenario.internal.ground;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cobeam.scenario.spi.drop.Position;

/** Finds the places near a point without looking at all of them: a k-d tree that lies in one array. */
public final class PlaceIndex {
    private static final double FIRST_REACH_M = 50;
    private static final double WIDENING = 1.5;

    private final List<Position> places;
    /** The middle of each range splits it, by x and by y in turn. */
    private final int[] tree;

    public PlaceIndex(List<Position> places) {
        this.places = List.copyOf(places);
        Integer[] order = IntStream.range(0, places.size()).boxed().toArray(Integer[]::new);
        split(order, 0, order.length, true);
        tree = Arrays.stream(order).mapToInt(Integer::intValue).toArray();
    }

    private void split(Integer[] order, int from, int to, boolean byX) {
        if (to - from > 1) {
            Arrays.sort(order, from, to, Comparator.comparingDouble(index -> along(places.get(index), byX)));
            int middle = (from + to) >>> 1;
            split(order, from, middle, !byX);
            split(order, middle + 1, to, !byX);
        }
    }

    private static double along(Position place, boolean byX) {
        return byX ? place.xM() : place.yM();
    }

    /** Tries the indices of the places within a radius until one passes. */
    public boolean anyWithin(double radiusM, Position centre, IntPredicate test) {
        return search(0, tree.length, true, radiusM, centre, test);
    }

    private boolean search(int from, int to, boolean byX, double radiusM, Position centre, IntPredicate test) {
        if (from >= to) {
            return false;
        }
        int middle = (from + to) >>> 1;
        Position place = places.get(tree[middle]);
        double beyondM = along(centre, byX) - along(place, byX);
        return (Math.abs(beyondM) <= radiusM && place.distanceM(centre) <= radiusM && test.test(tree[middle]))
                || (beyondM <= radiusM && search(from, middle, !byX, radiusM, centre, test))
                || (-beyondM <= radiusM && search(middle + 1, to, !byX, radiusM, centre, test));
    }

    /** Counts the places within a radius, up to a limit. */
    public int count(double radiusM, Position centre, double limit) {
        int[] count = {0};
        anyWithin(radiusM, centre, index -> ++count[0] >= limit);
        return count[0];
    }

    /** Returns a radius that holds so many places, or all, and not many more. */
    public double reachM(Position centre, int wanted) {
        double radiusM = FIRST_REACH_M;
        while (count(radiusM, centre, wanted) < Math.min(wanted, tree.length)) {
            radiusM *= WIDENING;
        }
        return radiusM;
    }
}
