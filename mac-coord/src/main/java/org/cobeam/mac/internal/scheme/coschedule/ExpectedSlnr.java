package org.cobeam.mac.internal.scheme.coschedule;

import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.RobustSlnr;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.beam.Vectors;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The beam of greatest expected signal over expected leakage and noise: the strongest eigenvector of B⁻¹·E[hhᴴ], with
 * B = Σ βⱼ·E[hⱼhⱼᴴ] + I / p. Where {@link RobustSlnr} takes errors as white, this one knows in which directions they lie, and so
 * still nulls, and aims, when the estimates are stale.
 */
final class ExpectedSlnr implements LocalScheme {
    private static final int POWER_ITERATIONS = 2;

    private final RobustSlnr exact = new RobustSlnr();
    private final ZMatrixRMaj leakage = new ZMatrixRMaj(0, 0);
    private final ZMatrixRMaj signal = new ZMatrixRMaj(0, 0);
    private final ZMatrixRMaj target = new ZMatrixRMaj(0, 0);
    private final ZMatrixRMaj beam = new ZMatrixRMaj(0, 0);
    private final LinearSolverDense<ZMatrixRMaj> cholesky = LinearSolverFactory_ZDRM.chol(1);

    @Override
    public void formBeams(LocalView view, Beams beams) {
        int first = view.firstUser(view.cell());
        int streams = view.userCount(view.cell());
        double power = view.powerLimit() / streams;
        for (int user = first; user < first + streams; user++) {
            if (view.errorPower(user) == 0 || !aim(view, user, power)) {
                // Without errors both rules give the same beams, and the other keeps its digits in very deep nulls.
                exact.formBeams(view, beams);
                return;
            }
            beams.along(user, beam, power);
        }
    }

    @Override
    public NeighbourNeeds needs() {
        return NeighbourNeeds.SERVING_GAINS;
    }

    private boolean aim(LocalView view, int user, double power) {
        int antennas = view.antennas();
        leakage.reshape(antennas, antennas);
        signal.reshape(antennas, antennas);
        target.reshape(antennas, 1);
        beam.reshape(antennas, 1);
        CommonOps_ZDRM.setIdentity(leakage);
        signal.zero();
        for (int other = 0; other < view.users(); other++) {
            view.addExpectedProduct(
                    other, other == user ? 1 : power * view.leakageWeight(other), other == user ? signal : leakage);
        }
        if (!cholesky.setA(leakage)) {
            return false;
        }
        System.arraycopy(view.channels().data, user * target.getDataLength(), target.data, 0, target.getDataLength());
        cholesky.solve(target, beam);
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            Vectors.scaleTo(1, beam.data, 0, beam.getDataLength());
            CommonOps_ZDRM.mult(signal, beam, target);
            cholesky.solve(target, beam);
        }
        return true;
    }
}
