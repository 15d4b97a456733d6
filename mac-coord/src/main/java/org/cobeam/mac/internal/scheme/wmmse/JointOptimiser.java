package org.cobeam.mac.internal.scheme.wmmse;

import java.util.ArrayDeque;

/** Runs WMMSE from several starts and keeps the best end. */
final class JointOptimiser {
    private static final int SCOUTING_ITERATIONS = 30;
    /** With several users a cell, or very strong links, WMMSE climbs slowly and an early ranking of starts misleads. */
    private static final int SLOW_SCOUTING_ITERATIONS = 300;

    private static final double STRONG_SNR = 1e4;

    private static final int FINAL_ITERATIONS = 300;
    private static final double LEAST_RELATIVE_GAIN = 1e-6;
    private static final int REMEMBERED = 64;

    private record Solved(JointProblem problem, BeamState solution) {}

    private final CellUpdate update;
    private final Starts starts;
    // Every cell of a cluster solves the same problem, so the simulator does the work once.
    private final ArrayDeque<Solved> recent = new ArrayDeque<>();

    JointOptimiser(int antennas) {
        update = new CellUpdate(antennas);
        starts = new Starts(antennas);
    }

    BeamState solve(JointProblem problem) {
        for (Solved solved : recent) {
            if (solved.problem().sameAs(problem)) {
                return solved.solution();
            }
        }
        BeamState best = problem.emptyState();
        double highest = -1;
        boolean slow = problem.mostStreams() > 1 || problem.strongestServingSnr() > STRONG_SNR;
        for (BeamState state : starts.of(problem)) {
            double objective = climb(problem, state, slow ? SLOW_SCOUTING_ITERATIONS : SCOUTING_ITERATIONS);
            if (objective > highest) {
                best = state;
                highest = objective;
            }
        }
        climb(problem, best, FINAL_ITERATIONS);
        recent.addFirst(new Solved(problem, best));
        if (recent.size() > REMEMBERED) {
            recent.removeLast();
        }
        return best;
    }

    private double climb(JointProblem problem, BeamState state, int iterations) {
        double objective = problem.evaluate(state);
        for (int iteration = 0; iteration < iterations; iteration++) {
            for (int user = 0; user < problem.users; user++) {
                state.prices[user] = state.weights[user] * CellUpdate.price(state.signals[user], state.noises[user]);
            }
            for (int cell = 0; cell < problem.channels.length; cell++) {
                update.apply(
                        problem.channels[cell], cell, problem.common.firstUser(cell), problem.endUser(cell), state);
            }
            double before = objective;
            objective = problem.evaluate(state);
            if (objective - before <= LEAST_RELATIVE_GAIN * objective) {
                break;
            }
        }
        return objective;
    }
}
