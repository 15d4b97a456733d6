package org.cobeam.scenario.internal.placement;

/** How many users each cell gets. Either way, a user attaches to the cell that it hears best, bias included. */
public enum UserDrop {
    /** Users are drawn until each cell has {@code users_per_cell}, and are numbered cell by cell. */
    PER_CELL,
    /** Cells × {@code users_per_cell} users are drawn, so that cells get unequal numbers and some may get none. */
    PER_AREA;

    public static final String HELP =
            "per-cell draws users until each cell has users_per_cell; per-area keeps every user drawn.";
}
