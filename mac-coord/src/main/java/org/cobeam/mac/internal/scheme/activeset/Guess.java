package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.phy.LocalView;

/**
 * A guess at one cell's SLNRs from large-scale gains alone, which the cell and the coordinator make alike: a beam nulls
 * its N − 1 strongest victims, at the price of up to one antenna each, and leaks to the rest. Without gains it is
 * flat, except in large clusters, where it takes each user beyond N to add the same leakage.
 */
final class Guess {
    /** The geometric mean of a Gamma(d, 1) beam gain is about d − 0.4. */
    private static final double FADING_LOSS_ANTENNAS = 0.4;

    private static final double SMALLEST_SLNR = 1e-30;

    private double[] gains = new double[0];
    private int[] strongestFirst = new int[0];

    private int users;
    private int antennas;
    private boolean informed;
    private boolean manyUsers;

    /** Takes a cell's gains, and tells whether they are the last call's. */
    boolean load(LocalView view, int cell) {
        boolean same = users == view.users();
        users = view.users();

        manyUsers = users > Subsets.EXHAUSTIVE_USERS;
        antennas = view.antennas();
        informed = view.meanSnrKnown();
        if (gains.length < users) {
            gains = new double[users];
            strongestFirst = new int[users];
        }
        for (int user = 0; user < users; user++) {
            double gain = informed ? view.meanSnr(cell, user) * view.leakageWeight(user) : 1;
            same &= gains[user] == gain;
            gains[user] = gain;
        }
        if (!same) {
            rank();
        }
        return same;
    }

    private void rank() {
        for (int user = 0; user < users; user++) {
            int rank = user;
            for (; rank > 0 && gains[strongestFirst[rank - 1]] < gains[user]; rank--) {
                strongestFirst[rank] = strongestFirst[rank - 1];
            }
            strongestFirst[rank] = user;
        }
    }

    /** Returns the user who hears this cell with the given rank, 0 being the loudest. */
    int userAtRank(int rank) {
        return strongestFirst[rank];
    }

    /** Returns the guess for one of the cell's users in a set, where the cell has the given number of streams. */
    double slnr(int user, UserSet set, int streams) {

        int leaking = set.size() - antennas;
        if (!informed) {
            return 1.0 / (streams * (manyUsers ? Math.max(1, leaking) : 1));
        }
        double floor = streams;
        double dimensions = antennas - FADING_LOSS_ANTENNAS;
        for (int rank = users - 1; rank >= 0; rank--) {
            int victim = strongestFirst[rank];
            if (victim != user && set.has(victim)) {
                if (leaking-- > 0) {
                    floor += gains[victim];
                } else {
                    dimensions -= gains[victim] / (gains[victim] + floor);
                }
            }
        }
        return Math.max(SMALLEST_SLNR, gains[user] * dimensions / floor);
    }
}
