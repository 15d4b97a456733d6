package org.cobeam.mac.internal.activeset;

import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;

/** A numbered list of subsets of a pool of users, which every cell derives alike. The whole pool comes first. */
final class Candidates {
    /** The largest pool whose subsets are all listed. */
    static final int EXHAUSTIVE_USERS = 9;

    private static final int SAMPLES_PER_USER = 8;

    private enum Kind {
        ALL,
        ONE_LESS,
        SAMPLE
    }

    private final int[] masks = new int[1 << EXHAUSTIVE_USERS];
    private final RandomStream random = new RandomKey(0).stream();
    private final UserSet pool = new UserSet();
    private Kind kind = Kind.ALL;
    private int users;
    private int fewest;
    private int count;

    /** Lists all subsets of at least {@code fewestUsers}; of a large pool, those that lack at most one user. */
    void forSearch(int viewUsers, UserSet from, int fewestUsers) {
        list(viewUsers, from, fewestUsers, Kind.ONE_LESS, 1 + from.size());
    }

    /** Lists all subsets of at least {@code fewestUsers}; of a large pool, a fixed sample with all sizes alike. */
    void forFit(int viewUsers, UserSet from, int fewestUsers) {
        list(viewUsers, from, fewestUsers, Kind.SAMPLE, 1 + SAMPLES_PER_USER * from.size());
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

    /** Tells whether a candidate of a {@link #forSearch} list holds the pool's member at a position. */
    boolean holds(int index, int position) {
        return kind == Kind.ALL ? (masks[index] >> position & 1) != 0 : position != index - 1;
    }

    /** Tells whether it holds any at the positions from {@code first} up to but not including {@code end}. */
    boolean holdsAny(int index, int first, int end) {
        for (int position = first; position < end; position++) {
            if (holds(index, position)) {
                return true;
            }
        }
        return false;
    }

    void load(int index, UserSet out) {
        if (kind == Kind.ALL) {
            out.setToPart(pool, masks[index]);
        } else if (kind == Kind.ONE_LESS || index == 0) {
            out.setToAllBut(pool, index - 1);
        } else {
            drawSample(index, out);
        }
    }

    private void list(int viewUsers, UserSet from, int fewestUsers, Kind largeKind, int largeCount) {
        users = viewUsers;
        pool.setTo(from);
        fewest = Math.min(fewestUsers, pool.size());
        if (pool.size() > EXHAUSTIVE_USERS) {
            kind = largeKind;
            count = fewest < pool.size() ? largeCount : 1;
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

    /** Selection sampling (Knuth, TAOCP 3.4.2, Algorithm S), keyed by the index alone. */
    private void drawSample(int index, UserSet out) {
        int wanted = fewest + (index - 1) % (pool.size() - fewest);
        random.restart(RandomKey.derive(0, index));
        out.clear(users);
        for (int i = 0; i < pool.size(); i++) {
            if (random.nextDouble() * (pool.size() - i) < wanted - out.size()) {
                out.add(pool.member(i));
            }
        }
    }
}
