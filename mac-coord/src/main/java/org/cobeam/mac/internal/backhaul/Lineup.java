package org.cobeam.mac.internal.backhaul;

import java.util.Arrays;

/** The users that one cell has on each subband. */
public final class Lineup {
    private static final int NOBODY = -1;

    private final int streams;
    private final int[] userIds;

    public Lineup(int subbands, int streams) {
        this.streams = streams;
        userIds = new int[subbands * streams];
        clear();
    }

    public void clear() {
        Arrays.fill(userIds, NOBODY);
    }

    /** Adds a user to a subband that has room. */
    public void add(int subband, int userId) {
        userIds[subband * streams + count(subband)] = userId;
    }

    public int count(int subband) {
        int count = 0;
        while (count < streams && userIds[subband * streams + count] != NOBODY) {
            count++;
        }
        return count;
    }

    public int userId(int subband, int stream) {
        return userIds[subband * streams + stream];
    }

    boolean has(int subband, int userId) {
        for (int stream = 0; stream < streams; stream++) {
            if (userIds[subband * streams + stream] == userId) {
                return true;
            }
        }
        return false;
    }

    boolean isIdle() {
        for (int at = 0; at < userIds.length; at += streams) {
            if (userIds[at] != NOBODY) {
                return false;
            }
        }
        return true;
    }

    boolean sameAs(Lineup other) {
        return Arrays.equals(userIds, other.userIds);
    }

    void setTo(Lineup other) {
        System.arraycopy(other.userIds, 0, userIds, 0, userIds.length);
    }

    /** Returns its size in a message: a bit that says "idle", or else each subband's names, closed by "nobody" unless it is full. */
    long bits(int nameBits) {
        long names = 0;
        for (int subband = 0; subband < userIds.length / streams; subband++) {
            names += Math.min(streams, count(subband) + 1);
        }
        return 1 + (isIdle() ? 0 : names * nameBits);
    }
}
