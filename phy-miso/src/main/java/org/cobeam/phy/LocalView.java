package org.cobeam.phy;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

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

    /**
     * Adds {@code scale} times E[hhᴴ] of a user's link to a matrix, [antenna, antenna], given all that this cell knows: its
     * estimate, that estimate's age and noise, and the directions in which the link lies on other subbands. For a beam w, wᴴ·E[hhᴴ]·w
     * is then the power that the user can be expected to hear.
     */
    default void addExpectedProduct(int user, double scale, ZMatrixRMaj matrix) {
        ZMatrixRMaj row = CommonOps_ZDRM.extract(channels(), user, user + 1, 0, antennas());
        row.reshape(antennas(), 1);
        CommonOps_ZDRM.multAddTransB(scale, 0, row, row, matrix);
        for (int i = 0; i < antennas(); i++) {
            matrix.data[matrix.getIndex(i, i)] += scale * errorPower(user);
        }
    }

    /** Returns the mean of |h|² for one antenna of any link in the cluster. The scheme must declare that it needs it. */
    double meanSnr(int cell, int user);

    /** Tells whether {@link #meanSnr} is real knowledge rather than a uniform stand-in. */
    boolean meanSnrKnown();

    /**
     * Returns β: how much leakage to a user counts, compared with leakage to one who hears nothing but noise. It is
     * min(1, {@link #saturationSinr} / mean SNR of the user's own beam), since a
     * user above saturation can take that much more than noise for free.
     */
    default double leakageWeight(int user) {
        if (!meanSnrKnown() || Double.isInfinite(saturationSinr())) {
            return 1;
        }
        return Math.min(1, saturationSinr() * userCount(cellOf(user)) / meanSnr(cellOf(user), user));
    }

    /** Returns the share of its power that a cluster scheduler's plan leaves this cell. Stronger beams are scaled down to it. */
    default double powerLimit() {
        return 1;
    }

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
