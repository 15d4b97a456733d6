package org.cobeam.scenario.spi.drop;

import java.util.List;

/** A picture of one drop, with cells and users in the order of their numbers. It is empty if there are no positions. */
public record DeploymentMap(List<Cell> cells, List<User> users, Coverage coverage) {
    public static final DeploymentMap EMPTY =
            new DeploymentMap(List.of(), List.of(), new Coverage(0, 0, 0, 0, 0, List.of()));

    /** A cell. The sectors of one site share a position. */
    public record Cell(double xM, double yM, int cluster) {}

    /** A user and the cell that serves it. */
    public record User(double xM, double yM, int cell) {}

    /**
     * The SINR that an outdoor user gets from the strongest cell when all cells send at full power from one antenna.
     * There is no shadowing, and the loss in dB is averaged over the line-of-sight state.
     *
     * @param firstXM the centre of the south-western square, with {@code firstYM}
     * @param sinrDb one value a square: row × columns + column, rows from south to north; NaN where there is no user
     */
    public record Coverage(double firstXM, double firstYM, double stepM, int columns, int rows, List<Double> sinrDb) {}
}
