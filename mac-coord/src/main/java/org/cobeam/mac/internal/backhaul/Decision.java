package org.cobeam.mac.internal.backhaul;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cobeam.mac.AttachedUser;
import org.cobeam.mac.ClusterPlan;

/** A {@link ClusterPlan} that checks every request, and rounds it as the messages have it. */
final class Decision implements ClusterPlan {
    private static final LogScale POWER = new LogScale(3, 0x1p-6, 1, true);

    /** When the reports that it rests on were due. */
    final long startNs;

    private final int subbands;
    private final int streams;
    private final Lineup[] lineups;
    // [cell][subband]
    private final double[] powers;
    private final int[] streamLimits;
    private final Map<Integer, Set<Integer>> patterns = new HashMap<>();

    Decision(long startNs, int cells, int subbands, int streams) {
        this.startNs = startNs;
        this.subbands = subbands;
        this.streams = streams;
        lineups = new Lineup[cells];
        Arrays.setAll(lineups, cell -> new Lineup(subbands, streams));
        powers = new double[cells * subbands];
        streamLimits = new int[powers.length];
        Arrays.fill(powers, 1);
        Arrays.fill(streamLimits, streams);
    }

    @Override
    public void serve(int subband, AttachedUser user) {
        index(user.cell(), subband);
        Lineup lineup = lineups[user.cell()];
        if (lineup.has(subband, user.id())) {
            throw new IllegalArgumentException("user " + user.id() + " is on subband " + subband + " twice");
        }
        if (lineup.count(subband) == streams) {
            throw new IllegalArgumentException("subband " + subband + " of cell " + user.cell()
                    + " has more users than streams_per_cell, which is " + streams);
        }
        lineup.add(subband, user.id());
    }

    @Override
    public void allow(int subband, AttachedUser user) {
        patterns.computeIfAbsent(index(user.cell(), subband), unused -> new HashSet<>())
                .add(user.id());
    }

    @Override
    public void limitStreams(int cell, int subband, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException(
                    "a limit of " + limit + " streams is too low; to silence a cell, mute it");
        }
        streamLimits[index(cell, subband)] = Math.min(streams, limit);
    }

    @Override
    public void limitPower(int cell, int subband, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("a share of the power must be from 0 to 1, not " + share);
        }
        powers[index(cell, subband)] = share == 1 ? 1 : POWER.round(share);
    }

    Lineup lineup(int cell) {
        return lineups[cell];
    }

    double power(int cell, int subband) {
        return powers[cell * subbands + subband];
    }

    int streamLimit(int cell, int subband) {
        return streamLimits[cell * subbands + subband];
    }

    boolean allows(int cell, int subband, int userId) {
        Set<Integer> pattern = patterns.isEmpty() ? null : patterns.get(cell * subbands + subband);
        return pattern == null || pattern.contains(userId);
    }

    /** Returns the size of a cell's limits and patterns. Each of the three parts begins with a bit that says whether it is there. */
    long limitBits(int cell, int nameBits) {
        boolean limitsPower = false;
        boolean limitsStreams = false;
        long patternNames = 0;
        for (int at = cell * subbands; at < (cell + 1) * subbands; at++) {
            limitsPower |= powers[at] < 1;
            limitsStreams |= streamLimits[at] < streams;
            patternNames += patterns.getOrDefault(at, Set.of()).size();
        }
        return 3
                + (long) subbands
                        * ((limitsPower ? POWER.bits() : 0) + (limitsStreams ? BitBuffer.bitsFor(streams) : 0))
                + (patternNames > 0 ? (patternNames + subbands) * nameBits : 0);
    }

    /** Returns the size of a list of the subbands on which a cell is muted. */
    long silenceBits(int cell) {
        return 1L + (IntStream.range(0, subbands).anyMatch(subband -> power(cell, subband) == 0) ? subbands : 0);
    }

    private int index(int cell, int subband) {
        if (cell < 0 || cell >= lineups.length || subband < 0 || subband >= subbands) {
            throw new IllegalArgumentException("there is no subband " + subband + " of cell " + cell
                    + "; the cluster has " + lineups.length + " cells and " + subbands + " subbands, counted from 0");
        }
        return cell * subbands + subband;
    }
}
