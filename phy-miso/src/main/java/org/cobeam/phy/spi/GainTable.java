package org.cobeam.phy.spi;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Links given as a table, in one cluster. */
public final class GainTable implements LargeScale {
    private final int cells;
    private final int users;
    private final int[] serving;
    private final double[] meanSnrs;

    /** Reads through to {@code meanSnrs}, [cell][user]. Users are in the order of their cells, equally many in each. */
    public GainTable(int cells, int users, double[] meanSnrs) {
        this(
                cells,
                IntStream.range(0, users).map(user -> user / (users / cells)).toArray(),
                meanSnrs);
    }

    /** Takes each user's cell. */
    public GainTable(int cells, int[] serving, double[] meanSnrs) {
        this.cells = cells;
        this.serving = serving;
        users = serving.length;
        this.meanSnrs = meanSnrs;
    }

    /** Returns links that all have one mean SNR. */
    public static GainTable uniform(int cells, int users, double meanSnr) {
        double[] meanSnrs = new double[cells * users];
        Arrays.fill(meanSnrs, meanSnr);
        return new GainTable(cells, users, meanSnrs);
    }

    @Override
    public int cells() {
        return cells;
    }

    @Override
    public int users() {
        return users;
    }

    @Override
    public double meanSnr(int cell, int user) {
        return meanSnrs[cell * users + user];
    }

    @Override
    public boolean lineOfSight(int cell, int user) {
        return true;
    }

    @Override
    public double departureAngleRad(int cell, int user) {
        return 0;
    }

    @Override
    public int servingCell(int user) {
        return serving[user];
    }

    @Override
    public int cluster(int cell) {
        return 0;
    }
}
