package org.cobeam.phy.internal.channel.paths;

import java.util.Arrays;
import java.util.List;
import org.cobeam.phy.spi.array.Turns;

/**
 * Sums paths into H[subband][knot][entry] = Σ entries[entry] × phasors[knot] × exp(−j2π·Δf·delay), in single precision.
 *
 * <p>Paths of one delay are added up first, and only their sum is spread over the subbands. A complex row of (re, im) pairs
 * is multiplied by the real and the imaginary part of its factor apart. All hot loops are then real multiply-adds over whole
 * arrays, the one form that C2 vectorises. Rows run along the knots or the entries, whichever are more; both give the same bits.
 */
final class PathSum {
    /** Paths are added four at a time, which saves loads and stores of the sums. */
    private static final int GROUP = 4;

    private final double[] offsetsHz;
    private final int entries;
    private final float[][] groupEntries;
    private final float[][] groupPhasors;
    /** The tap in hand, as the rows times each real or imaginary part of the factors. */
    private final float[][] tapParts;

    private final float[] tap;
    private final float[] tapTimesJ;
    private final float[][] subbands;
    private int knots;
    private boolean alongKnots;
    private int waiting;
    private double tapDelayS;

    /** Takes each subband's distance from the carrier. */
    PathSum(List<Double> offsetsHz, int entries, int mostKnots) {
        this.offsetsHz = offsetsHz.stream().mapToDouble(offset -> offset).toArray();
        this.entries = entries;
        groupEntries = new float[GROUP][2 * entries];
        groupPhasors = new float[GROUP][2 * mostKnots];
        tapParts = new float[2 * Math.min(entries, mostKnots)][2 * Math.max(entries, mostKnots)];
        tap = new float[2 * entries * mostKnots];
        tapTimesJ = new float[tap.length];
        subbands = new float[offsetsHz.size()][tap.length];
    }

    /** Starts a sum over so many knots. */
    void begin(int knotCount) {
        knots = knotCount;
        alongKnots = knots > entries;
        tapDelayS = Double.NaN;
        for (float[] subband : subbands) {
            Arrays.fill(subband, 0, 2 * entries * knots, 0);
        }
    }

    /** Starts a path. The caller then fills {@link #entries()} and {@link #phasors()}. */
    void nextPath(double delayS) {
        if (delayS != tapDelayS) {
            closeTap();
            tapDelayS = delayS;
        } else if (waiting == GROUP) {
            addGroup();
        }
        waiting++;
    }

    float[] entries() {
        return groupEntries[waiting - 1];
    }

    float[] phasors() {
        return groupPhasors[waiting - 1];
    }

    /** Adds scale × conj(H) to a block, [subband][knot][entry][re, im], from one of its knots on. */
    void finish(float scale, float[] block, int blockKnots, int firstKnot) {
        closeTap();
        int knotStep = alongKnots ? 2 : 2 * entries;
        int entryStep = alongKnots ? 2 * knots : 2;
        for (int subband = 0; subband < subbands.length; subband++) {
            float[] sum = subbands[subband];
            int at = 2 * entries * (subband * blockKnots + firstKnot);
            for (int knot = 0; knot < knots; knot++) {
                for (int entry = 0, from = knot * knotStep; entry < entries; entry++, from += entryStep, at += 2) {
                    block[at] += scale * sum[from];
                    block[at + 1] -= scale * sum[from + 1];
                }
            }
        }
    }

    private void addGroup() {
        float[][] rows = alongKnots ? groupPhasors : groupEntries;
        float[][] factors = alongKnots ? groupEntries : groupPhasors;
        int length = 2 * Math.max(entries, knots);
        for (int part = 0; part < 2 * Math.min(entries, knots); part++) {
            float[] sum = tapParts[part];
            if (waiting == GROUP) {
                addFour(sum, length, factors, part, rows);
            } else {
                for (int path = 0; path < waiting; path++) {
                    addOne(sum, length, factors[path][part], rows[path]);
                }
            }
        }
        waiting = 0;
    }

    private void closeTap() {
        if (waiting == 0) {
            return;
        }
        addGroup();
        int length = 2 * Math.max(entries, knots);
        for (int row = 0; row < Math.min(entries, knots); row++) {
            joinParts(tapParts[2 * row], tapParts[2 * row + 1], length, row * length);
        }
        for (int subband = 0; subband < subbands.length; subband++) {
            double turns = -offsetsHz[subband] * tapDelayS;
            addTap(subbands[subband], (float) Turns.cos(turns), (float) Turns.sin(turns));
        }
    }

    /** Writes the tap, byRe + j·byIm, and j times it; and clears the parts. */
    private void joinParts(float[] byRe, float[] byIm, int length, int at) {
        for (int i = 0; i < length; i += 2) {
            float re = byRe[i] - byIm[i + 1];
            float im = byRe[i + 1] + byIm[i];
            tap[at + i] = re;
            tap[at + i + 1] = im;
            tapTimesJ[at + i] = -im;
            tapTimesJ[at + i + 1] = re;
        }
        Arrays.fill(byRe, 0, length, 0);
        Arrays.fill(byIm, 0, length, 0);
    }

    private void addTap(float[] sum, float re, float im) {
        int length = 2 * entries * knots;
        for (int i = 0; i < length; i++) {
            sum[i] += re * tap[i] + im * tapTimesJ[i];
        }
    }

    private static void addOne(float[] sum, int length, float factor, float[] row) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * row[i];
        }
    }

    private static void addFour(float[] sum, int length, float[][] factors, int part, float[][] rows) {
        float factor0 = factors[0][part];
        float factor1 = factors[1][part];
        float factor2 = factors[2][part];
        float factor3 = factors[3][part];
        float[] row0 = rows[0];
        float[] row1 = rows[1];
        float[] row2 = rows[2];
        float[] row3 = rows[3];
        for (int i = 0; i < length; i++) {
            sum[i] += (factor0 * row0[i] + factor1 * row1[i]) + (factor2 * row2[i] + factor3 * row3[i]);
        }
    }
}
