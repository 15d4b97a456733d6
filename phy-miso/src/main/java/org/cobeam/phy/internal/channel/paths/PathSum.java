package org.cobeam.phy.internal.channel.paths;

import java.util.Arrays;
import java.util.List;
import org.cobeam.phy.spi.array.Turns;

/**
 * Sums paths into H[subband][knot][entry] = Σ entries[entry] × phasors[knot] × exp(−j2π·Δf·delay), in single precision.
 *
 * <p>Paths of one delay are added up first, and only their sum is spread over the subbands. Complex rows hold (re, im) pairs,
 * and each comes with its product with j. A complex multiply-add is then a real one over whole arrays, the one form of loop that
 * C2 vectorises. Rows run along the knots or the entries, whichever are more; both give the same bits.
 */
final class PathSum {
    private final double[] offsetsHz;
    private final int entries;
    // Paths are added two at a time, which halves the loads and stores of the sums.
    private final float[][] pairEntries = new float[2][];
    private final float[][] pairPhasors = new float[2][];
    private final float[][] pairTimesJ = new float[2][];
    private final float[][] tapRows;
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
        int longest = 2 * Math.max(entries, mostKnots);
        for (int i = 0; i < 2; i++) {
            pairEntries[i] = new float[2 * entries];
            pairPhasors[i] = new float[2 * mostKnots];
            pairTimesJ[i] = new float[longest];
        }
        tapRows = new float[Math.min(entries, mostKnots)][longest];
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
        } else if (waiting == 2) {
            addPair();
        }
        waiting++;
    }

    float[] entries() {
        return pairEntries[waiting - 1];
    }

    float[] phasors() {
        return pairPhasors[waiting - 1];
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

    private void addPair() {
        float[][] rows = alongKnots ? pairPhasors : pairEntries;
        float[][] factors = alongKnots ? pairEntries : pairPhasors;
        int length = 2 * Math.max(entries, knots);
        for (int path = 0; path < waiting; path++) {
            timesJ(rows[path], pairTimesJ[path], length);
        }
        for (int row = 0; row < Math.min(entries, knots); row++) {
            float re = factors[0][2 * row];
            float im = factors[0][2 * row + 1];
            if (waiting == 2) {
                addTwo(tapRows[row], length, re, im, factors[1][2 * row], factors[1][2 * row + 1], rows);
            } else {
                addOne(tapRows[row], length, re, im, rows[0], pairTimesJ[0]);
            }
        }
        waiting = 0;
    }

    private void closeTap() {
        if (waiting == 0) {
            return;
        }
        addPair();
        int length = 2 * Math.max(entries, knots);
        for (int row = 0; row < Math.min(entries, knots); row++) {
            System.arraycopy(tapRows[row], 0, tap, row * length, length);
            Arrays.fill(tapRows[row], 0, length, 0);
        }
        timesJ(tap, tapTimesJ, 2 * entries * knots);
        for (int subband = 0; subband < subbands.length; subband++) {
            double turns = -offsetsHz[subband] * tapDelayS;
            addOne(
                    subbands[subband],
                    2 * entries * knots,
                    (float) Turns.cos(turns),
                    (float) Turns.sin(turns),
                    tap,
                    tapTimesJ);
        }
    }

    private static void timesJ(float[] row, float[] out, int length) {
        for (int i = 0; i < length; i += 2) {
            out[i] = -row[i + 1];
            out[i + 1] = row[i];
        }
    }

    private static void addOne(float[] sum, int length, float re, float im, float[] row, float[] rowTimesJ) {
        for (int i = 0; i < length; i++) {
            sum[i] += re * row[i] + im * rowTimesJ[i];
        }
    }

    private void addTwo(float[] sum, int length, float re0, float im0, float re1, float im1, float[][] rows) {
        float[] row0 = rows[0];
        float[] row1 = rows[1];
        float[] row0TimesJ = pairTimesJ[0];
        float[] row1TimesJ = pairTimesJ[1];
        for (int i = 0; i < length; i++) {
            sum[i] += (re0 * row0[i] + im0 * row0TimesJ[i]) + (re1 * row1[i] + im1 * row1TimesJ[i]);
        }
    }
}
