package org.cobeam.mac.internal.backhaul;

import java.util.Arrays;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.phy.spi.Cluster;

/**
 * One version of what a cell tells its neighbours about a user, and which of them have it. Gains go in steps of 1 dB, as
 * NR's reports of received power do (TS 38.133 10.1.6), and take 8 bits each.
 */
final class UserProfile {
    private static final int GAIN_BITS = 8;
    private static final int LOWEST_DB = -96;

    /** The user's identity in the network, and its short number within its cell. */
    private static final int IDENTITY_BITS = 16 + 8;

    /** A gain is sent again once it has moved this far. More than half a step, so that it cannot flutter. */
    private static final double RESEND_RATIO = Decibels.toRatio(1.5);

    final int userId;
    final int cell;
    final long version;
    final long visit;
    final boolean[] heardBy;
    final boolean[] acknowledgedBy;
    final long[] resendNs;

    private final NeighbourNeeds needs;
    private final double[] meanSnrs;
    private final double noiseShare;

    UserProfile(Cluster cluster, int userId, NeighbourNeeds needs, long version, long visit) {
        this.userId = userId;
        this.needs = needs;
        this.version = version;
        this.visit = visit;
        cell = cluster.servingCell(userId);
        heardBy = new boolean[cluster.size()];
        acknowledgedBy = new boolean[cluster.size()];
        resendNs = new long[cluster.size()];
        heardBy[cell] = true;
        acknowledgedBy[cell] = true;
        noiseShare = quantise(cluster.noiseShare(userId));
        meanSnrs = new double[cluster.size()];
        Arrays.setAll(meanSnrs, from -> tells(from) ? quantise(cluster.meanSnr(from, userId)) : 1);
    }

    /** Returns the size of a profile. The interference of other clusters is one more gain, if there are any. */
    static int bits(Cluster cluster, NeighbourNeeds needs) {
        int gains = needs == NeighbourNeeds.ALL_GAINS ? cluster.size() : needs == NeighbourNeeds.SERVING_GAINS ? 1 : 0;
        return IDENTITY_BITS + GAIN_BITS * (gains + (cluster.hasOutsiders() ? 1 : 0));
    }

    boolean isOutdated(Cluster cluster) {
        boolean outdated = cluster.servingCell(userId) != cell || differs(noiseShare, cluster.noiseShare(userId));
        for (int from = 0; from < meanSnrs.length && !outdated; from++) {
            outdated = tells(from) && differs(meanSnrs[from], cluster.meanSnr(from, userId));
        }
        return outdated;
    }

    double meanSnr(int from) {
        if (needs == NeighbourNeeds.SERVING_GAINS && from != cell) {
            throw new IllegalStateException(
                    "the scheme reads a gain from another cell than the user's own, so its needs() must be ALL_GAINS");
        }
        return meanSnrs[from];
    }

    double noiseShare() {
        return noiseShare;
    }

    private boolean tells(int from) {
        return needs == NeighbourNeeds.ALL_GAINS || (needs == NeighbourNeeds.SERVING_GAINS && from == cell);
    }

    private static boolean differs(double told, double gain) {
        return (gain > told * RESEND_RATIO || told > gain * RESEND_RATIO) && quantise(gain) != told;
    }

    private static double quantise(double gain) {
        return Decibels.toRatio(
                Math.max(LOWEST_DB, Math.min(LOWEST_DB + (1 << GAIN_BITS) - 1, Math.rint(Decibels.fromRatio(gain)))));
    }
}
