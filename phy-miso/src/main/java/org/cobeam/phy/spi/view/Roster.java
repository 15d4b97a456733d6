package org.cobeam.phy.spi.view;

import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.Gains;

/** The users whom a cluster's cells serve on one subband, cell by cell, with their schedulers' weights. */
public final class Roster {
    private Cluster cluster;
    private Gains gains;
    private final int[] firstUsers;
    private final int[] ids;
    private final int[] cells;
    private final double[] weights;

    private int filledCells;
    private int users;
    private int activeCells;
    private long randomKeyBits;

    public Roster(Cluster cluster, int mostUsers) {
        this.cluster = cluster;
        gains = cluster;
        firstUsers = new int[cluster.size() + 1];
        ids = new int[mostUsers];
        cells = new int[mostUsers];
        weights = new double[mostUsers];
    }

    /** Becomes the roster of another drop's cluster of the same size. */
    public void moveTo(Cluster sameSize) {
        cluster = sameSize;
        gains = sameSize;
    }

    /** Makes views of this roster show these gains in place of the cluster's true ones. */
    public void setGains(Gains known) {
        gains = known;
    }

    int[] userIds() {
        return ids;
    }

    Gains gains() {
        return gains;
    }

    /** Starts again at the first cell. */
    public void clear(long keyBits) {
        randomKeyBits = keyBits;
        filledCells = 0;
        users = 0;
        activeCells = 0;
    }

    /** Adds a user to the cell that is being filled. */
    public void add(int userId, double weight) {
        ids[users] = userId;
        cells[users] = filledCells;

        weights[users++] = weight;
    }

    /** Closes the cell that is being filled. Every cell must be closed, idle ones too. */
    public void endCell() {
        activeCells += users > firstUsers[filledCells] ? 1 : 0;
        firstUsers[++filledCells] = users;
    }

    public Cluster cluster() {
        return cluster;
    }

    public int users() {
        return users;
    }

    public int activeCells() {
        return activeCells;
    }

    public int firstUser(int cell) {
        return firstUsers[cell];
    }

    public int userCount(int cell) {
        return firstUsers[cell + 1] - firstUsers[cell];
    }

    public int userId(int user) {
        return ids[user];
    }

    public double weight(int user) {
        return weights[user];
    }

    int cellOf(int user) {
        return cells[user];
    }

    public long randomKeyBits() {
        return randomKeyBits;
    }
}
