package org.cobeam.mac.internal.scheme.activeset;

import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;

/** A numbered list of subsets of a pool of users, which every cell derives alike. */
final class Subsets {
    /** The largest pool whose subsets are all listed. */
    static final int EXHAUSTIVE_USERS = 9;

    private static final int SAMPLES_PER_USER = 8;

    /** [pool size][fewest users]. */
    private static final int[][][] MASKS = IntStream.rangeClosed(0, EXHAUSTIVE_USERS)
            .mapToObj(size -> IntStream.rangeClosed(0, EXHAUSTIVE_USERS)
                    .mapToObj(fewest -> IntStream.iterate((1 << size) - 1, mask -> mask >= 0, mask -> mask - 1)
                            .filter(mask -> Integer.bitCount(mask) >= fewest)
                            .toArray())
                    .toArray(int[][]::new))
            .toArray(int[][][]::new);

    private enum Kind {
        ALL,
        NEIGHBOURS,
        SAMPLE
    }

    private final RandomStream random = new RandomKey(0).stream();
    private final UserSet pool = new UserSet();
    private final UserSet centre = new UserSet();
    private final UserSet outside = new UserSet();
    private int[] masks = new int[0];
    private Kind kind = Kind.ALL;
    private int fewest;
    private int count;

    /**
     * Lists the pool, and then all its subsets of at least {@code fewestUsers}. Of a large pool it lists a fixed sample,
     * with all sizes alike. The pool must have more users than {@code fewestUsers}.
     */
    void listSubsets(UserSet from, int fewestUsers) {
        pool.setTo(from);
        fewest = fewestUsers;
        if (pool.size() > EXHAUSTIVE_USERS) {
            kind = Kind.SAMPLE;
            count = 1 + SAMPLES_PER_USER * pool.size();
            return;
        }
        kind = Kind.ALL;
        masks = MASKS[pool.size()][fewest];
        count = masks.length;
    }

    /** Lists a part of the pool, and then all that differ from it by one user off, one user on, or both. */
    void listNeighbours(UserSet from, UserSet part, int fewestUsers) {
        kind = Kind.NEIGHBOURS;
        pool.setTo(from);
        centre.setTo(part);
        fewest = fewestUsers;
        outside.clear(pool.capacity());
        for (int user = pool.next(0); user >= 0; user = pool.next(user + 1)) {
            if (!centre.has(user)) {
                outside.add(user);
            }
        }
        // The sets with a user off and none on come last, so that they are easy to leave out.
        count = (centre.size() + 1) * outside.size() + 1 + (centre.size() > fewest ? centre.size() : 0);
    }

    UserSet pool() {
        return pool;
    }

    int fewest() {
        return fewest;
    }

    int count() {
        return count;
    }

    boolean exhaustive() {
        return kind == Kind.ALL;
    }

    /** Returns the positions in the pool of a candidate of an exhaustive list, as bits. */
    int mask(int index) {
        return masks[index];
    }

    void load(int index, UserSet out) {
        if (kind == Kind.ALL) {
            out.setToPart(pool, masks[index]);
        } else if (index == 0) {
            out.setTo(kind == Kind.SAMPLE ? pool : centre);
        } else if (kind == Kind.SAMPLE) {
            loadSample(index, out);
        } else {
            loadNeighbour(index - 1, out);
        }
    }

    private void loadNeighbour(int index, UserSet out) {
        int off = index % (centre.size() + 1);
        int on = index / (centre.size() + 1);
        int leaving = off < centre.size() ? centre.member(off) : -1;
        int joining = on < outside.size() ? outside.member(on) : -1;
        out.clear(pool.capacity());
        for (int user = pool.next(0); user >= 0; user = pool.next(user + 1)) {
            if (user == joining || (centre.has(user) && user != leaving)) {
                out.add(user);
            }
        }
    }

    /** Selection sampling (Knuth's Algorithm S), keyed by the index alone. */
    private void loadSample(int index, UserSet out) {
        int wanted = fewest + (index - 1) % (pool.size() - fewest);
        random.restart(RandomKey.derive(0, index));
        out.clear(pool.capacity());
        for (int i = 0, user = pool.next(0); user >= 0; i++, user = pool.next(user + 1)) {
            if (random.nextDouble() * (pool.size() - i) < wanted - out.size()) {
                out.add(user);
            }
        }
    }
}
