package org.cobeam.phy.internal.channel.paths;

import java.util.List;
import org.cobeam.phy.spi.array.Turns;
import org.cobeam.phy.spi.sums.FloatRowSums;

/**
 * Sums paths into H[subband][knot][entry] = Σ entries[entry] × phasors[knot] × exp(−j2π·Δf·delay), in single precision.
 *
 * <p>Paths of one delay are added up first, and only their sum, a tap, is spread over the subbands. Both steps are sums of rows.
 * A tap's rows run along the knots or the entries, whichever are more; both give the same bits.
 */
final class PathSum {
    /** So many paths of a tap, and so many taps, are summed at once. No link of TR 38.901 has more. */
    static final int GROUP = 32;

    private final FloatRowSums sums = FloatRowSums.fastest();
    private final double[] offsetsHz;
    private final int entries;

    // The paths of the tap in hand: [path][entry] and [path][knot].
    private final float[] pathEntries;
    private final float[] pathPhasors;

    // The taps that wait: [tap][knot and entry], and their factors, [tap][subband].
    private final float[] taps;
    private final float[] turns;

    private final float[][] subbands;
    private final float[] part;
    private int knots;
    private int waitingPaths;
    private int waitingTaps;
    private boolean spreadBefore;
    private double tapDelayS;

    /** Takes each subband's distance from the carrier. */
    PathSum(List<Double> offsetsHz, int entries, int mostKnots) {
        this.offsetsHz = offsetsHz.stream().mapToDouble(offset -> offset).toArray();
        this.entries = entries;
        pathEntries = new float[GROUP * 2 * entries];
        pathPhasors = new float[GROUP * 2 * mostKnots];
        part = new float[2 * entries * mostKnots];
        taps = new float[GROUP * part.length];
        turns = new float[GROUP * 2 * offsetsHz.size()];
        subbands = new float[offsetsHz.size()][part.length];
    }

    /** Starts a sum over so many knots. */
    void begin(int knotCount) {
        knots = knotCount;
        spreadBefore = false;
    }

    /** Starts a path, and returns its place. The caller then fills that row of {@link #entries()} and of {@link #phasors()}. */
    int nextPath(double delayS) {
        if (delayS != tapDelayS || waitingPaths == GROUP) {
            closeTap();
            tapDelayS = delayS;
        }
        return waitingPaths++;
    }

    float[] entries() {
        return pathEntries;
    }

    float[] phasors() {
        return pathPhasors;
    }

    /** Adds scale × conj(H) to a block, [subband][knot], from one of its knots on. Each takes [entry][re, im] from an offset. */
    void finish(float scale, float[][][] block, int firstKnot, int offset) {
        closeTap();
        spreadTaps();
        int knotStep = knots > entries ? 2 : 2 * entries;
        int entryStep = knots > entries ? 2 * knots : 2;
        for (int subband = 0; subband < subbands.length; subband++) {
            float[] sum = subbands[subband];
            for (int knot = 0; knot < knots; knot++) {
                float[] out = block[subband][firstKnot + knot];
                for (int at = offset, from = knot * knotStep; at != offset + 2 * entries; at += 2, from += entryStep) {
                    out[at] += scale * sum[from];
                    out[at + 1] -= scale * sum[from + 1];
                }
            }
        }
    }

    private void closeTap() {
        if (waitingPaths == 0) {
            return;
        }
        if (waitingTaps == GROUP) {
            spreadTaps();
        }
        float[] rows = knots > entries ? pathPhasors : pathEntries;
        float[] factors = knots > entries ? pathEntries : pathPhasors;
        int length = 2 * Math.max(entries, knots);
        int step = 2 * Math.min(entries, knots);
        for (int factor = 0, at = waitingTaps * 2 * entries * knots; factor < step; factor += 2, at += length) {
            sums.sum(waitingPaths, factors, factor, step, rows, length, taps, at);
        }
        for (int subband = 0, at = waitingTaps * 2 * subbands.length; subband < subbands.length; subband++, at += 2) {
            turns[at] = (float) Turns.cos(-offsetsHz[subband] * tapDelayS);
            turns[at + 1] = (float) Turns.sin(-offsetsHz[subband] * tapDelayS);
        }
        waitingPaths = 0;
        waitingTaps++;
    }

    private void spreadTaps() {
        int length = 2 * entries * knots;
        for (int subband = 0; subband < subbands.length; subband++) {
            float[] sum = subbands[subband];
            sums.sum(waitingTaps, turns, 2 * subband, 2 * subbands.length, taps, length, spreadBefore ? part : sum, 0);
            for (int i = 0; i < length && spreadBefore; i++) {
                sum[i] += part[i];
            }
        }
        waitingTaps = 0;
        spreadBefore = true;
    }
}
