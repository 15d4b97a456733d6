package org.cobeam.phy.spi;

/** The slow part of one drop's radio links: everything but fast fading. Cells, users and clusters count from 0. */
public interface LargeScale {
    int cells();

    int users();

    /** Returns the linear SNR at a user from one antenna that radiates the cell's whole power, averaged over fading. */
    double meanSnr(int cell, int user);

    /**
     * Returns a cell's transmit power over a user's noise power. {@link #meanSnr} over this is the link's mean gain, antennas
     * included.
     */
    default double sentSnr(int cell) {
        return 1;
    }

    /** Tells whether a link may have a Rician part. It is true for all links of a model with no line-of-sight state. */
    boolean lineOfSight(int cell, int user);

    /** Returns the angle of a user from the broadside of the cell's linear array. */
    double departureAngleRad(int cell, int user);

    int servingCell(int user);

    /** Returns the group of cells that this one coordinates with. Cluster numbers have no gaps. */
    int cluster(int cell);

    /** Moves users on to a later time, and tells whether any gain or serving cell changed. Called every slot. */
    default boolean advanceTo(long nowNs) {
        return false;
    }

    /** Describes a user's links as they are now. The answer holds until the next call of this or {@link #advanceTo}. */
    default LinkSurvey survey(int user) {
        return LinkSurvey.UNKNOWN;
    }
}
