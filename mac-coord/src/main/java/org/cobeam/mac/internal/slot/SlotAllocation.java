package org.cobeam.mac.internal.slot;

import java.util.Arrays;
import java.util.List;
import org.cobeam.mac.Allocation;
import org.cobeam.mac.UserState;
import org.cobeam.mac.internal.backhaul.Lineup;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.view.Roster;

/** An {@link Allocation} that checks every request. */
final class SlotAllocation implements Allocation {
    private final List<MacUser> allUsers;
    private final List<MacUser> candidates;
    private final int streams;
    private final double slotBytesPerBps;
    // [subband][stream]
    private final int[] positions;
    private final double[] weights;
    private final int[] counts;
    // What each candidate still needs: subbands for retransmissions, then bytes.
    private int[] owedSubbands = new int[0];
    private double[] owedBytes = new double[0];

    /** Reads through to the cell's list of users with data. */
    SlotAllocation(List<MacUser> allUsers, List<MacUser> candidates, Carrier carrier, int streams) {
        this.allUsers = allUsers;
        this.candidates = candidates;
        this.streams = streams;
        slotBytesPerBps = carrier.slotNs() / 1e9 / Byte.SIZE;
        positions = new int[carrier.subbands() * streams];
        weights = new double[positions.length];
        counts = new int[carrier.subbands()];
    }

    void clear() {
        Arrays.fill(counts, 0);
        if (owedBytes.length < candidates.size()) {
            owedBytes = new double[2 * candidates.size()];
            owedSubbands = new int[owedBytes.length];
        }
        for (int position = 0; position < candidates.size(); position++) {
            MacUser user = candidates.get(position);
            owedSubbands[position] = user.transmitter.retransmissionSubbands();
            owedBytes[position] = (double) user.sendableBytes();
        }
    }

    @Override
    public void add(int subband, UserState user, double weight) {
        if (has(subband, user)) {
            throw new IllegalArgumentException("user " + user.id() + " is on subband " + subband + " twice");
        }
        if (isFull(subband)) {
            throw new IllegalArgumentException(
                    "subband " + subband + " has more users than streams_per_cell, which is " + streams);
        }
        if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "the weight of user " + user.id() + " is " + weight + "; it must be finite and not negative");
        }
        int position = position(user);
        int at = subband * streams + counts[subband]++;
        positions[at] = position;
        weights[at] = weight;
        if (owedSubbands[position] > 0) {
            owedSubbands[position]--;
        } else {
            owedBytes[position] -= user.rateBps(subband) * slotBytesPerBps;
        }
    }

    @Override
    public boolean has(int subband, UserState user) {
        if (subband < 0 || subband >= counts.length) {
            throw new IllegalArgumentException(
                    "there is no subband " + subband + "; they run from 0 to " + (counts.length - 1));
        }
        int position = position(user);
        for (int stream = 0; stream < counts[subband]; stream++) {
            if (positions[subband * streams + stream] == position) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean needsMore(UserState user) {
        int position = position(user);
        return owedSubbands[position] > 0 || owedBytes[position] > 0;
    }

    boolean owesRetransmission(MacUser user) {
        return owedSubbands[user.position] > 0;
    }

    boolean isFull(int subband) {
        return counts[subband] == streams;
    }

    double weight(int subband, int stream) {
        return weights[subband * streams + stream];
    }

    int count(int subband) {
        return counts[subband];
    }

    MacUser user(int subband, int stream) {
        return candidates.get(positions[subband * streams + stream]);
    }

    void list(Lineup out) {
        out.clear();
        for (int subband = 0; subband < counts.length; subband++) {
            for (int stream = 0; stream < counts[subband]; stream++) {
                out.add(subband, user(subband, stream).id());
            }
        }
    }

    /** Adds this cell's users on a subband to its cluster's roster. */
    void enrol(int subband, Roster roster) {
        for (int stream = 0; stream < counts[subband]; stream++) {
            roster.add(user(subband, stream).id(), weights[subband * streams + stream]);
        }
        roster.endCell();
    }

    @SuppressWarnings("ReferenceEquality") // Users are entities.
    private int position(UserState user) {
        int id = user.id();
        int position = id >= 0 && id < allUsers.size() ? allUsers.get(id).position : -1;
        if (position >= 0 && position < candidates.size() && candidates.get(position) == user) {
            return position;
        }
        throw new IllegalArgumentException(
                "user " + user.id() + " is not among this cell's users with data in this slot");
    }
}
