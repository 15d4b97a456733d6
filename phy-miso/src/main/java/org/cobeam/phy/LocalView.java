package org.cobeam.phy;

import org.ejml.data.ZMatrixRMaj;

/**
 * All that one cell knows on one subband: its own channels to the users whom its cluster serves, and slow knowledge.
 * No other cell's channels can be reached from here. With {@code knowledge.neighbours: announced}, it shows of other cells'
 * users and gains only what has arrived over the backhaul, so two cells' views of one slot can differ. The views of a round
 * agree on all but the channels.
 *
 * <p>Cells count from 0 within the cluster. Users count from 0, cell by cell; an idle cell has none. Everything is
 * scaled so that the cell's power and each user's noise are 1: a beam w gives user u the SNR |h<sub>u</sub>ᴴw|².
 */
public interface LocalView {
    /** Returns the cell whose view this is. */
    int cell();

    /** Returns the number of cells in the cluster. */
    int cells();

    /** Returns the number of antennas of a cell. */
    int antennas();

    /** Returns the number of users whom the cluster serves now, as far as this cell knows. */
    int users();

    /** Returns the first user of a cell. */
    int firstUser(int cell);

    /** Returns the number of users whom a cell serves now. */
    int userCount(int cell);

    /** Returns the cell that serves a user. */
    int cellOf(int user);

    /** Returns a user's number in the whole network, which stays the same from slot to slot. */
    int userId(int user);

    /** Returns this cell's channels as it knows them, perhaps old or noisy: [user, antenna]. Do not change them. A user with several antennas has one row too: the channel behind its combiner. */
    ZMatrixRMaj channels();

    /**
     * Returns how far this cell expects one entry of a user's row of {@link #channels} to be from the truth: the mean of
     * |h − ĥ|², from noise, interference, calibration and age. It is 0 with perfect knowledge.
     */
    default double errorPower(int user) {
        return 0;
    }

    /** Returns the mean of |h|² for one antenna of any link in the cluster. The scheme must declare that it needs it. */
    double meanSnr(int cell, int user);

    /** Tells whether {@link #meanSnr} is real knowledge rather than a uniform stand-in. */
    boolean meanSnrKnown();

    /** Tells whether the objective is the weighted sum of rates. Otherwise every weight is 1. */
    boolean weighted();

    /** Returns the scheduler's weight of one of this cell's own users. */
    double weight(int user);

    /** Returns the link's spectral efficiency, in bit/s/Hz, at a linear SINR. */
    double rate(double sinr);

    /** Returns the linear SINR above which {@link #rate} stops rising; infinite for Shannon rates. */
    double saturationSinr();

    /** Returns the bits of a {@link org.cobeam.core.RandomKey} that all cells of the cluster share for this decision. */
    long randomKeyBits();
}
