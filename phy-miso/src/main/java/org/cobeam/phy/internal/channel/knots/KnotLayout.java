package org.cobeam.phy.internal.channel.knots;

import java.util.stream.IntStream;

/**
 * Where links lie in the arrays of knots. Cells form groups, and a group has one array for each subband and knot:
 * [user][cell][entry][re, im]. A slot needs a few users' links from all cells, and so reads long runs of memory.
 */
public final class KnotLayout {
    /** Longer runs are read no faster, and a smaller group is more often idle. */
    private static final int MOST_RUN_FLOATS = 512;

    private final int users;
    private final int width;
    private final int groupCells;

    /** A table, since a division would cost as much as reading a small link. */
    private final int[] groupOfCell;

    /** A link has {@code width} floats. */
    public KnotLayout(int cells, int users, int width) {
        this.users = users;
        this.width = width;
        double groups = Math.ceil((double) cells / Math.max(1, MOST_RUN_FLOATS / width));
        groupCells = (int) Math.ceil(cells / groups);
        groupOfCell = IntStream.range(0, cells).map(cell -> cell / groupCells).toArray();
    }

    public int cells() {
        return groupOfCell.length;
    }

    public int users() {
        return users;
    }

    public int width() {
        return width;
    }

    public int groups() {
        return groupOf(cells() - 1) + 1;
    }

    public int groupOf(int cell) {
        return groupOfCell[cell];
    }

    public int firstCell(int group) {
        return group * groupCells;
    }

    public int cellsIn(int group) {
        return Math.min(groupCells, cells() - firstCell(group));
    }

    /** Returns a link's place in its group's arrays, counted in links. */
    public int place(int cell, int user) {
        int group = groupOf(cell);
        return user * cellsIn(group) + cell - firstCell(group);
    }

    /** Returns an array for a group's links. */
    public float[] allocate(int group) {
        return new float[Math.multiplyExact(users, cellsIn(group) * width)];
    }
}
