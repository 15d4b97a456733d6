package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;

/** A numbered list of subsets of a pool of users, which every cell derives alike. */
final class Subsets {
    /** The largest pool whose subsets are all listed. */
    static final int EXHAUSTIVE_USERS = 9;

    private static final int SAMPLES_PER_USER = 8;

    private enum Kind {
        ALL,
        NEIGHBOURS,
        SAMPLE
    }

    private final int[] masks = new int[1 << EXHAUSTIVE_USERS];
    private final RandomStream random = new RandomKey(0).stream();
    private final UserSet pool = new UserSet();
    private final UserSet centre = new UserSet();
    private final UserSet outside = new UserSet();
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
        count = 0;
        for (int mask = (1 << pool.size()) - 1; mask >= 0; mask--) {
            if (Integer.bitCount(mask) >= fewest) {
                masks[count++] = mask;
            }
        }
    }

    /** Lists a part of the pool, and then all that differ from it by one user off, one user on, or both. */
    void listNeighbours(UserSet from, UserSet part, int fewestUsers) {
        kind = Kind.NEIGHBOURS;
        pool.setTo(from);
        centre.setTo(part);
        fewest = fewestUsers;
        outside.clear(pool.capacity());
        for (int i = 0; i < pool.size(); i++) {
            if (!centre.has(pool.member(i))) {
                outside.add(pool.member(i));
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
        for (int i = 0; i < pool.size(); i++) {
            int user = pool.member(i);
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
        for (int i = 0; i < pool.size(); i++) {
            if (random.nextDouble() * (pool.size() - i) < wanted - out.size()) {
                out.add(pool.member(i));
            }
        }
    }
}
