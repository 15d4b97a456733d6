package org.cobeam.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.mac.Scheme;
import org.cobeam.scenario.spi.BeamSolution;
import org.cobeam.scenario.spi.BeamSolver;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Beams for your own channels, as {@code cobeam beams} gives them. All cells form one cluster and each has power 1.
 * User u belongs to cell u ÷ (users / cells), and hears hᴴw from a beam w. Use an instance from one thread.
 */
public final class Beamformer {
    private final Choice<Scheme> scheme;
    private final double noise;
    private final long seed;
    private final Map<List<Integer>, BeamSolver> solversByShape = new HashMap<>();
    private long drops;

    /**
     * The answer for one drop.
     *
     * @param beams users × antennas; row u is the beam w of user u
     * @param ratesBpsHz log2(1 + SINR) of each user, with all interference counted
     * @param set the chosen users; empty for a scheme that chooses none
     * @param exchangeBits what all cells sent to reach the decision
     */
    public record Solution(ZMatrixRMaj beams, List<Double> ratesBpsHz, List<Integer> set, long exchangeBits) {
        /** Returns the sum of the users' rates. */
        public double sumRateBpsHz() {
            return ratesBpsHz.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    private Beamformer(Choice<Scheme> scheme, double noise, long seed) {
        this.scheme = scheme;
        this.noise = noise;
        this.seed = seed;
    }

    /**
     * Prepares a built-in scheme, with seed 1.
     *
     * @param scheme as a scenario writes it, such as {@code "{type: free-set, bits: 2}"}
     * @param noise the noise power at each user, linear, in units of a cell's power
     */
    public static Beamformer of(String scheme, double noise) {
        return of(scheme, noise, 1, Catalog.standard());
    }

    /** Prepares a scheme of a catalog. The seed matters to schemes that draw random numbers. */
    public static Beamformer of(String scheme, double noise, long seed, Catalog catalog) {
        return new Beamformer(BeamSolver.scheme(scheme, catalog.offers()), noise, seed);
    }

    /**
     * Solves the next drop, with large-scale gains of 1.
     *
     * @param channels for each cell a matrix of users × antennas, whose row u is the channel h to user u, unconjugated
     */
    public Solution solve(List<ZMatrixRMaj> channels) {
        return solveWith(channels, null);
    }

    /**
     * Solves the next drop.
     *
     * @param channels for each cell a matrix of users × antennas, whose row u is the channel h to user u, unconjugated
     * @param gains cells × users: the mean of |h|² for one antenna, which the channels already include
     */
    public Solution solve(List<ZMatrixRMaj> channels, DMatrixRMaj gains) {
        return solveWith(channels, gains);
    }

    private Solution solveWith(List<ZMatrixRMaj> channels, @Nullable DMatrixRMaj gains) {
        int cells = channels.size();
        int users = cells == 0 ? 0 : channels.get(0).numRows;
        int antennas = cells == 0 ? 0 : channels.get(0).numCols;
        double[] entries = channels.stream()
                .flatMapToDouble(matrix -> Arrays.stream(matrix.data, 0, matrix.getDataLength()))
                .toArray();
        if (!channels.stream().allMatch(matrix -> matrix.numRows == users && matrix.numCols == antennas)
                || !Arrays.stream(entries).allMatch(Double::isFinite)) {
            throw new InputException("every cell needs a " + users + " × " + antennas + " matrix of finite channels");
        }
        double[] means = gains == null ? null : Arrays.copyOf(gains.data, gains.getNumElements());
        if ((gains != null && (gains.numRows != cells || gains.numCols != users))
                || (means != null && !Arrays.stream(means).allMatch(gain -> gain >= 0 && Double.isFinite(gain)))) {
            throw new InputException("gains must be a " + cells + " × " + users + " matrix of linear power ratios");
        }
        BeamSolution solution = solversByShape
                .computeIfAbsent(
                        List.of(cells, users, antennas),
                        unused -> new BeamSolver(scheme, cells, users, antennas, noise, seed))
                .solve(drops++, entries, means);
        return new Solution(
                new ZMatrixRMaj(users, antennas, true, solution.beams()),
                Arrays.stream(solution.ratesBpsHz()).boxed().toList(),
                Objects.requireNonNullElse(solution.set(), List.of()),
                solution.exchangeBits());
    }
}
