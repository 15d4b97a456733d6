package org.cobeam.phy.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells that coordinate with each other, and their true large-scale gains. */
public final class Cluster implements Gains {
    private final LargeScale links;
    private final int[] cells;
    private final int[] outsiders;
    private final int[] attachedCounts;
    private final double[] noiseShare;

    private Cluster(LargeScale links, int index, double[] noiseShare) {
        this.links = links;
        this.noiseShare = noiseShare;
        int inside = 0;
        for (int cell = 0; cell < links.cells(); cell++) {
            inside += links.cluster(cell) == index ? 1 : 0;
        }
        cells = new int[inside];
        attachedCounts = new int[inside];
        outsiders = new int[links.cells() - inside];
        for (int cell = 0, in = 0, out = 0; cell < links.cells(); cell++) {
            if (links.cluster(cell) == index) {
                cells[in++] = cell;
            } else {
                outsiders[out++] = cell;
            }
        }
    }

    /** Returns the clusters of a drop. */
    public static List<Cluster> of(LargeScale links) {
        int count = 0;
        for (int cell = 0; cell < links.cells(); cell++) {
            count = Math.max(count, links.cluster(cell) + 1);
        }
        double[] noiseShare = new double[links.users()];
        List<Cluster> clusters = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            clusters.add(new Cluster(links, index, noiseShare));
        }
        refresh(clusters);
        return clusters;
    }

    /** Takes in changed gains and serving cells. */
    public static void refresh(List<Cluster> clusters) {
        LargeScale links = clusters.get(0).links;
        clusters.forEach(cluster -> Arrays.fill(cluster.attachedCounts, 0));
        for (int user = 0; user < links.users(); user++) {
            Cluster cluster = clusters.get(links.cluster(links.servingCell(user)));
            cluster.attachedCounts[cluster.servingCell(user)]++;
            double total = 1;
            for (int cell : cluster.outsiders) {
                total += links.meanSnr(cell, user);
            }
            cluster.noiseShare[user] = 1 / total;
        }
    }

    public int size() {
        return cells.length;
    }

    /** Returns the network-wide number of one of the cluster's cells. */
    public int cellId(int cell) {
        return cells[cell];
    }

    public LargeScale links() {
        return links;
    }

    /** Returns the number within the cluster of the cell that serves a user, or a negative number if none does. */
    public int servingCell(int userId) {
        return Arrays.binarySearch(cells, links.servingCell(userId));
    }

    /** Returns how many users a cell has, with or without data. */
    public int attachedCount(int cell) {
        return attachedCounts[cell];
    }

    /** Tells whether the network has cells outside this cluster. */
    public boolean hasOutsiders() {
        return outsiders.length > 0;
    }

    @Override
    public double noiseShare(int userId) {
        return noiseShare[userId];
    }

    @Override
    public double meanSnr(int cell, int userId) {
        return links.meanSnr(cells[cell], userId) * noiseShare[userId];
    }
}
