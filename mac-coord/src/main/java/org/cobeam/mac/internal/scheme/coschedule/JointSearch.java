package org.cobeam.mac.internal.scheme.coschedule;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cobeam.mac.ClusterState;

/**
 * Raises the sum of the users' utilities by changing one cell at a time: first on all subbands at once, and then on each. A plan
 * gets one pass, from the last plan, so the search goes on over time and plans change little.
 */
final class JointSearch {
    /** A user's worst subband sets its MCS, so some changes pay only if they are made on all subbands together. */
    private enum BandChange {
        FILL_SILENCES,
        RAISE_POWER,
        LOWER_POWER,
        FALL_SILENT
    }

    private static final List<BandChange> BAND_CHANGES = List.of(BandChange.values());

    private final ClusterState cluster;
    private final BeamForecast forecast;
    private final Sharing[] sharings;
    private final Sharing[] saved;
    private final Sharing trial;
    private final Sharing best;
    private double bestGain;

    /** Turns the order of cells and subbands, so that none always chooses first. */
    private int turn;

    JointSearch(ClusterState cluster) {
        this.cluster = cluster;
        forecast = new BeamForecast(cluster);
        Supplier<Sharing> empty = () -> new Sharing(cluster.cells(), cluster.streams());
        sharings = Stream.generate(empty).limit(cluster.subbands()).toArray(Sharing[]::new);
        saved = Stream.generate(empty).limit(cluster.subbands()).toArray(Sharing[]::new);
        trial = empty.get();
        best = empty.get();
    }

    Sharing sharing(int subband) {
        return sharings[subband];
    }

    void improve(Demands demands) {
        int cells = cluster.cells();
        turn = (turn + 1) % (cells * sharings.length);
        for (int subband = 0; subband < sharings.length; subband++) {
            resume(subband, demands);
        }
        for (int step = 0; step < cells; step++) {
            for (BandChange change : BAND_CHANGES) {
                tryOnAllSubbands(change, (step + turn) % cells, demands);
            }
        }
        for (int step = 0; step < sharings.length; step++) {
            int subband = (step + turn) % sharings.length;
            tally(sharings[subband], -1);
            bestGain = gain(sharings[subband]);
            for (int i = 0; i < cells; i++) {
                int cell = (i + turn + subband) % cells;
                improve(subband, cell, demands.of(cell));
            }
            tally(sharings[subband], 1);
        }
    }

    /** Brings a subband of the last plan up to date with the new reports. */
    private void resume(int subband, Demands demands) {
        Sharing sharing = sharings[subband];
        for (int i = sharing.count() - 1; i >= 0; i--) {
            if (!demands.isCurrent(sharing.user(i))) {
                sharing.remove(i);
            }
        }
        for (int cell = 0; cell < cluster.cells(); cell++) {
            sharing.setPowerSteps(cell, Math.min(sharing.powerSteps(cell), mostPowerSteps(demands.of(cell))));
        }
        forecast.forecast(sharing, subband);
        tally(sharing, 1);
    }

    private void tryOnAllSubbands(BandChange change, int cell, Demands demands) {
        List<Demand> own = demands.of(cell);
        if (own.isEmpty()) {
            return;
        }
        double before = utility(demands);
        Demand neediest = Collections.max(own, Comparator.comparingDouble(Demand::marginalUtility));
        boolean changed = false;
        for (int subband = 0; subband < sharings.length; subband++) {
            saved[subband].setTo(sharings[subband]);
            trial.setTo(sharings[subband]);
            if (apply(change, neediest, mostPowerSteps(own))) {
                changed = true;
                forecast.forecast(trial, subband);
                replace(subband, trial);
            }
        }
        if (changed && utility(demands) <= before) {
            for (int subband = 0; subband < sharings.length; subband++) {
                replace(subband, saved[subband]);
            }
        }
    }

    /** Changes the trial in a user's cell, and tells whether there was anything to change. */
    private boolean apply(BandChange change, Demand neediest, int mostSteps) {
        int cell = neediest.cell;
        boolean on = trial.streams(cell) > 0;
        int steps = trial.powerSteps(cell) + (change == BandChange.LOWER_POWER ? 1 : -1);
        boolean applies = change == BandChange.FILL_SILENCES
                ? !on
                : on && (change == BandChange.FALL_SILENT || (steps >= 0 && steps <= mostSteps));
        if (applies) {
            switch (change) {
                case FILL_SILENCES -> trial.add(neediest);
                case FALL_SILENT -> trial.silence(cell);
                case RAISE_POWER, LOWER_POWER -> trial.setPowerSteps(cell, steps);
            }
        }
        return applies;
    }

    /** Tries each of a cell's users off, alone, and beside the others; and then the best of these a step louder or softer. */
    private void improve(int subband, int cell, List<Demand> own) {
        Sharing sharing = sharings[subband];
        best.setTo(sharing);
        for (Demand user : own) {
            int index = sharing.indexOf(user);
            trial.setTo(sharing);
            if (index >= 0) {
                trial.remove(index);
                consider(subband);
                continue;
            }
            if (sharing.streams(cell) > 0 && sharing.streams(cell) < cluster.streams()) {
                trial.add(user);
                consider(subband);
            }
            trial.silence(cell);
            trial.add(user);
            consider(subband);
            if (sharing.powerSteps(cell) > 1) {
                trial.setPowerSteps(cell, 0);
                consider(subband);
            }
        }
        int found = best.powerSteps(cell);
        for (int steps = found - 1; steps <= found + 1 && best.streams(cell) > 0; steps += 2) {
            if (steps >= 0 && steps <= mostPowerSteps(own)) {
                trial.setTo(best);
                trial.setPowerSteps(cell, steps);
                consider(subband);
            }
        }
        sharing.setTo(best);
    }

    /** Power control pays with full buffers. Under files it lost in every trial: it unsettles the neighbours' link adaptation. */
    private static int mostPowerSteps(List<Demand> own) {
        for (int i = 0; i < own.size(); i++) {
            if (!own.get(i).backlogged) {
                return 0;
            }
        }
        return Sharing.MOST_POWER_STEPS;
    }

    private void consider(int subband) {
        forecast.forecast(trial, subband);
        double gain = gain(trial);
        if (gain > bestGain) {
            bestGain = gain;
            best.setTo(trial);
        }
    }

    /** Returns what a subband that is not in the users' tallies would add to their utilities. */
    private double gain(Sharing sharing) {
        double gain = 0;
        for (int i = 0; i < sharing.count(); i++) {
            gain += sharing.user(i).gainFrom(sharing.inverseSinrs[i], cluster);
        }
        return gain;
    }

    private double utility(Demands demands) {
        double sum = 0;
        for (int cell = 0; cell < cluster.cells(); cell++) {
            for (Demand user : demands.of(cell)) {
                sum += user.utility();
            }
        }
        return sum;
    }

    private void replace(int subband, Sharing sharing) {
        tally(sharings[subband], -1);
        sharings[subband].setTo(sharing);
        tally(sharings[subband], 1);
    }

    private void tally(Sharing sharing, int sign) {
        for (int i = 0; i < sharing.count(); i++) {
            sharing.user(i).tally(sign, sharing.inverseSinrs[i], cluster);
        }
    }
}
