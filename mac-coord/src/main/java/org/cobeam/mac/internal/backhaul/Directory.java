package org.cobeam.mac.internal.backhaul;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.phy.spi.Cluster;

/**
 * Tells the cells of a cluster which users their neighbours have, and with what gains. A cell sends a user's profile when
 * the user attaches and when a gain has moved, whether or not the user has data, and repeats it until it is acknowledged.
 */
final class Directory {
    private static final int SEQUENCE_BITS = 8;

    private final Cluster cluster;
    private final Backhaul backhaul;
    private final NeighbourNeeds needs;
    private final Presence presence;
    private final long patienceNs;
    private final ProfileTable current;
    private final List<ProfileTable> heard;
    private final List<List<UserProfile>> attached;
    private long versions;
    private long nextSendNs;

    Directory(ClusterContext context, Cluster cluster, Backhaul backhaul, NeighbourNeeds needs) {
        this.cluster = cluster;
        this.backhaul = backhaul;
        this.needs = needs;
        presence = context.presence();
        patienceNs = backhaul.roundTripNs() + context.periodNs();
        int users = cluster.links().users();
        current = new ProfileTable(users);
        heard = Stream.generate(() -> new ProfileTable(users))
                .limit(cluster.size())
                .toList();
        attached = Stream.<List<UserProfile>>generate(ArrayList::new)
                .limit(cluster.size())
                .toList();
        refresh();
    }

    /** Takes in changed gains and serving cells, and newcomers. */
    void refresh() {
        attached.forEach(List::clear);
        for (int user = 0; user < cluster.links().users(); user++) {
            if (cluster.servingCell(user) >= 0) {
                UserProfile profile = current.find(user);
                if (profile == null
                        || (!presence.isAbsent(user)
                                && (profile.visit != presence.visit(user) || profile.isOutdated(cluster)))) {
                    profile = new UserProfile(cluster, user, needs, versions++, presence.visit(user));
                    current.put(profile);
                    heard.get(profile.cell).put(profile);
                    nextSendNs = 0;
                }
                attached.get(profile.cell).add(profile);
            }
        }
    }

    /** Sends the profiles that are new, or whose acknowledgement is overdue. */
    void sendDue() {
        if (backhaul.nowNs() < nextSendNs) {
            return;
        }
        nextSendNs = Long.MAX_VALUE;
        for (int from = 0; from < cluster.size(); from++) {
            for (int to = 0; to < cluster.size(); to++) {
                sendDue(from, to);
            }
        }
    }

    private void sendDue(int from, int to) {
        List<UserProfile> due = new ArrayList<>();
        for (UserProfile profile : attached.get(from)) {
            if (!profile.acknowledgedBy[to]) {
                if (profile.resendNs[to] <= backhaul.nowNs()) {
                    due.add(profile);
                } else {
                    nextSendNs = Math.min(nextSendNs, profile.resendNs[to]);
                }
            }
        }
        if (!due.isEmpty()) {
            backhaul.send(new Letter(from, to, due, false));
            // On a slow link the answer may queue as long as the letter. Repeating sooner would clog the link for good.
            long resendNs =
                    backhaul.nowNs() + Math.max(patienceNs, backhaul.roundTripNs() + 2 * backhaul.backlogNs(from, to));
            due.forEach(profile -> profile.resendNs[to] = resendNs);
            nextSendNs = Math.min(nextSendNs, resendNs);
        }
    }

    /** Returns the profile that a user's own cell has of it now. */
    UserProfile current(int userId) {
        return current.get(userId);
    }

    /** Returns the newest profiles that have reached a cell. */
    ProfileTable heardBy(int cell) {
        return heard.get(cell);
    }

    /** Returns the bits that name one of a cell's users, or nobody. */
    int nameBits(int cell) {
        return BitBuffer.bitsFor(cluster.attachedCount(cell) + 1);
    }

    /** Profiles, or the acknowledgement of them. */
    private final class Letter extends Parcel {
        private final List<UserProfile> profiles;
        private final boolean acknowledges;
        private final long sentNs = backhaul.nowNs();

        Letter(int from, int to, List<UserProfile> profiles, boolean acknowledges) {
            this.from = from;
            this.to = to;
            this.profiles = profiles;
            this.acknowledges = acknowledges;
        }

        @Override
        long payloadBits() {
            return SEQUENCE_BITS + (acknowledges ? 0 : (long) profiles.size() * UserProfile.bits(cluster, needs));
        }

        @Override
        long startNs() {
            return sentNs;
        }

        @Override
        public void run() {
            if (acknowledges) {
                profiles.forEach(profile -> profile.acknowledgedBy[from] = true);
                return;
            }
            for (UserProfile profile : profiles) {
                profile.heardBy[to] = true;
                UserProfile before = heard.get(to).find(profile.userId);
                if (before == null || before.version < profile.version) {
                    heard.get(to).put(profile);
                }
            }
            backhaul.send(new Letter(to, from, profiles, true));
        }
    }
}
