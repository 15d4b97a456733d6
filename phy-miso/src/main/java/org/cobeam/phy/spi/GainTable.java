package org.cobeam.phy.spi;

import java.util.Arrays;

/**
 * Links given as a table: one cluster, with the same number of users in every cell.
 */
public final class GainTable implements LargeScale {
    private final int cells;
    private final int users;
    private final double[] meanSnrs;

    /** Reads through to {@code meanSnrs}, [cell][user]. */
    public GainTable(int cells, int users, double[] meanSnrs) {
        this.cells = cells;
        this.users = users;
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
        return user / (users / cells);
    }

    @Override
    public int cluster(int cell) {
        return 0;
    }
}
