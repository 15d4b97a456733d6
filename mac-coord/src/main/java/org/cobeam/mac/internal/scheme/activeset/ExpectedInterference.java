package org.cobeam.mac.internal.scheme.activeset;

import java.util.Arrays;
import org.cobeam.phy.LocalView;

/**
 * Discounts leakage to users who, by the large-scale gains, hear much interference anyway. The sum of Shannon rates
 * falls with leakage to a user in proportion to 1 / (its interference and noise), which max-SLNR takes as equal for all.
 */
final class ExpectedInterference {
    private double[] heard = new double[0];
    private double[] victimGains = new double[0];

    /**
     * Scales the positive weights, those of users who are on, by (geometric mean of I / own I)^(1/3). The root keeps the
     * beams near those that were scored. Nothing changes if all gains are equal, or if every beam can null every user.
     */
    void discount(LocalView view, double[] weights) {
        if (heard.length < view.users()) {
            heard = new double[view.users()];
            victimGains = new double[view.users()];
        }
        if (isEven(view, weights)) {
            return;
        }
        Arrays.fill(heard, 1);
        for (int cell = 0; cell < view.cells(); cell++) {
            addLeakage(view, cell, weights);
        }
        double logSum = 0;
        int on = 0;
        for (int user = 0; user < view.users(); user++) {
            if (weights[user] > 0) {
                heard[user] = Math.log(heard[user]);
                logSum += heard[user];
                on++;
            }
        }
        for (int user = 0; user < view.users(); user++) {
            if (weights[user] > 0) {
                weights[user] *= Math.exp((logSum / on - heard[user]) / 3);
            }
        }
    }

    /** Tells whether every user who is on hears the same: each is alone in its cell, and all gains are equal. */
    private static boolean isEven(LocalView view, double[] weights) {
        double gain = view.meanSnr(0, 0);
        for (int cell = 0; cell < view.cells(); cell++) {
            if (view.userCount(cell) > 1) {
                return false;
            }
            for (int user = 0; user < view.users(); user++) {
                if (weights[user] > 0 && view.meanSnr(cell, user) != gain) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A cell nulls its strongest victims. With F the gain of the next, one of gain G hears min(G, F² / G). */
    private void addLeakage(LocalView view, int cell, double[] weights) {
        int streams = 0;
        int victims = 0;
        for (int user = 0; user < view.users(); user++) {
            if (weights[user] > 0 && view.cellOf(user) == cell) {
                streams++;
            } else if (weights[user] > 0) {
                victimGains[victims++] = view.meanSnr(cell, user);
            }
        }
        int nulls = Math.max(0, view.antennas() - streams);
        if (streams == 0 || victims <= nulls) {
            return;
        }
        Arrays.sort(victimGains, 0, victims);
        double floor = victimGains[victims - 1 - nulls];
        for (int user = 0; user < view.users(); user++) {
            if (weights[user] > 0 && view.cellOf(user) != cell) {
                double gain = view.meanSnr(cell, user);
                heard[user] += gain <= floor ? gain : floor * (floor / gain);
            }
        }
    }
}
