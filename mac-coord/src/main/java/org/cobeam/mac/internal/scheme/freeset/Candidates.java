package org.cobeam.mac.internal.scheme.freeset;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.mac.ClusterShape;
import org.cobeam.phy.LocalView;
import org.jspecify.annotations.Nullable;

/**
 * The sets that may be chosen, by rising size α and then lexicographically, which is also the order that breaks ties.
 * A set of as many users as antennas mutes all others, so it must consist of whole cells.
 */
public final class Candidates {
    /** Admits all sets for 16 cells with 8 antennas (39,202), but not for 17. */
    public static final int LIMIT = 50_000;

    private final int[] streamsOfUser;
    private final int antennas;
    private final List<int[]> sets = new ArrayList<>();
    private final int[] firstOfSize;
    // For each user, the sets that hold it; and where each size begins among them.
    private final int[][] setsOfUser;
    private final int[][] firstOfSizeOfUser;

    /** Lists the sets for users who come cell by cell; {@code streamsOfUser} is the number of users in each one's cell. */
    public Candidates(int[] streamsOfUser, int antennas, @Nullable List<Integer> alphas) {
        this.streamsOfUser = streamsOfUser.clone();
        this.antennas = antennas;
        int users = streamsOfUser.length;
        firstOfSize = new int[Math.min(users, antennas) + 2];
        list(sizes(users, antennas, alphas));
        if (sets.isEmpty()) {
            // Light traffic can leave no whole cells that add up to the one size allowed.
            list(Set.of(antennas - 1));
        }
        int[] counts = new int[users];
        firstOfSizeOfUser = new int[users][firstOfSize.length];
        for (int size = 1; size <= largestSize(); size++) {
            for (int set = firstOfSize[size]; set < firstOfSize[size + 1]; set++) {
                for (int user : sets.get(set)) {
                    counts[user]++;
                }
            }
            for (int user = 0; user < users; user++) {
                firstOfSizeOfUser[user][size + 1] = counts[user];
            }
        }
        setsOfUser = new int[users][];
        Arrays.setAll(setsOfUser, user -> new int[counts[user]]);
        Arrays.fill(counts, 0);
        for (int set = 0; set < sets.size(); set++) {
            for (int user : sets.get(set)) {
                setsOfUser[user][counts[user]++] = set;
            }
        }
    }

    /** Lists the sets for a view's users. */
    public static Candidates of(LocalView view, @Nullable List<Integer> alphas) {
        int[] streamsOfUser = new int[view.users()];
        Arrays.setAll(streamsOfUser, user -> view.userCount(view.cellOf(user)));
        return new Candidates(streamsOfUser, view.antennas(), alphas);
    }

    /** Returns the number of sets in a full cluster. */
    public static BigInteger count(ClusterShape shape, @Nullable List<Integer> alphas) {
        BigInteger count = BigInteger.ZERO;
        for (int size : sizes(shape.users(), shape.antennas(), alphas)) {
            if (size < shape.antennas()) {
                count = count.add(binomial(shape.users(), size));
            } else if (size % shape.streamsPerCell() == 0) {
                count = count.add(binomial(shape.cells(), size / shape.streamsPerCell()));
            }
        }
        return count;
    }

    static void check(ClusterShape shape, @Nullable List<Integer> alphas) {
        BigInteger count = count(shape, alphas);
        if (count.compareTo(BigInteger.valueOf(LIMIT)) > 0) {
            throw tooMany(
                    count + " candidate sets for " + shape.users() + " users and " + shape.antennas() + " antennas");
        }
        if (count.signum() == 0 && shape.antennas() > 1) {
            throw new InputException(
                    "alphas",
                    "a set of " + shape.antennas() + " users must consist of whole cells, and cells have "
                            + shape.streamsPerCell() + " users; allow a smaller size");
        }
    }

    public int count() {
        return sets.size();
    }

    public int users() {
        return streamsOfUser.length;
    }

    public int largestSize() {
        return firstOfSize.length - 2;
    }

    /** Returns the index of the first set with at least this size. */
    public int firstOfSize(int size) {
        return firstOfSize[size];
    }

    /** Returns a set's users in rising order. Do not change them. */
    public int[] members(int set) {
        return sets.get(set);
    }

    /** Returns the sets that hold a user: the order of its report. Do not change them. */
    public int[] setsOf(int user) {
        return setsOfUser[user];
    }

    /** Returns the position in {@link #setsOf} of the user's first set with at least this size. */
    public int firstOfSize(int user, int size) {
        return firstOfSizeOfUser[user][size];
    }

    int streamsOf(int user) {
        return streamsOfUser[user];
    }

    /** Tells whether these are the sets for a view's users. */
    public boolean fits(LocalView view) {
        boolean fits = view.users() == users();
        for (int user = 0; fits && user < users(); user++) {
            fits = view.userCount(view.cellOf(user)) == streamsOfUser[user];
        }
        return fits;
    }

    /** With fewer users than a size asks for, the set of all users stands in for it. */
    private static Set<Integer> sizes(int users, int antennas, @Nullable List<Integer> alphas) {
        IntStream asked = alphas == null
                ? IntStream.rangeClosed(1, antennas)
                : alphas.stream().mapToInt(size -> size);
        return asked.map(size -> Math.min(size, users)).boxed().collect(Collectors.toSet());
    }

    private void list(Set<Integer> sizes) {
        // One antenna and several users in every cell leave only the empty set, which stands for no decision.
        if (sizes.contains(0)) {
            sets.add(new int[0]);
        }
        for (int size = 1; size <= largestSize(); size++) {
            firstOfSize[size] = sets.size();
            if (sizes.contains(size)) {
                extend(new int[size], 0, 0);
            }
        }
        firstOfSize[largestSize() + 1] = sets.size();
    }

    private void extend(int[] set, int filled, int firstUser) {
        if (filled == set.length) {
            if (sets.size() == LIMIT) {
                throw tooMany("too many candidate sets for the " + users() + " users that it met");
            }
            sets.add(set.clone());
            return;
        }
        for (int user = firstUser; user + set.length - filled <= users(); ) {
            int block = set.length == antennas ? streamsOfUser[user] : 1;
            if (filled + block <= set.length) {
                for (int i = 0; i < block; i++) {
                    set[filled + i] = user + i;
                }
                extend(set, filled + block, user + block);
            }
            user += block;
        }
    }

    private static InputException tooMany(String what) {
        return new InputException(
                "alphas",
                "free-set would score " + what + ", and the limit is " + LIMIT
                        + "; allow fewer sizes with `alphas`, use smaller clusters or fewer users at once, or use active-set");
    }

    private static BigInteger binomial(int n, int k) {
        BigInteger result = BigInteger.ONE;
        for (int i = 0; i < k; i++) {
            result = result.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1L));
        }
        return result;
    }
}
