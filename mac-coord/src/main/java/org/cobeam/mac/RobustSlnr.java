package org.cobeam.mac;

import org.cobeam.core.config.Component;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;

/**
 * Max-SLNR beams that count the cell's own errors as noise: w ∝ (Σ βⱼhⱼhⱼᴴ + (1/p + Σ βⱼeⱼ)·I)⁻¹h. The sums are over the other
 * users, β is the {@link LocalView#leakageWeight}, e the {@link LocalView#errorPower}, and p the power of one beam. So a beam
 * spends no gain on a null that is deeper than the cell's knowledge. An instance serves one thread.
 */
@Component(
        name = "robust-slnr",
        help = "max-slnr for imperfect knowledge: it nulls no deeper than the cell knows, or than the victim needs.")
public final class RobustSlnr implements LocalScheme {
    private double[] weights = new double[0];

    /** Creates the scheme. */
    public RobustSlnr() {}

    @Override
    public void formBeams(LocalView view, Beams beams) {
        if (weights.length < view.users()) {
            weights = new double[view.users()];
        }
        double allErrors = 0;
        for (int user = 0; user < view.users(); user++) {
            weights[user] = view.leakageWeight(user);
            allErrors += weights[user] * view.errorPower(user);
        }
        int first = view.firstUser(view.cell());
        int streams = view.userCount(view.cell());
        double power = view.powerLimit() / streams;
        for (int user = first; user < first + streams; user++) {
            beams.maxSlnr(
                    user, weights, 1 / power + Math.max(0, allErrors - weights[user] * view.errorPower(user)), power);
        }
    }

    @Override
    public NeighbourNeeds needs() {
        return NeighbourNeeds.SERVING_GAINS;
    }
}
