package org.cobeam.mac.internal.scheme.local;

import org.cobeam.core.config.Component;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** w minimises Σ |hⱼᴴw|² over all other served users. Among beams that leak nothing, it is the best for its own user. */
@Component(
        name = "min-gi",
        help = "Each beam minimises the interference that it generates. It needs to know whom its neighbours serve.")
public final class MinGi implements LocalScheme {
    private final UserWeights weights = new UserWeights();
    private final SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, false);
    private final DMatrixRMaj leakage = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj weakest = new DMatrixRMaj(0, 0);
    private final ZMatrixRMaj direction = new ZMatrixRMaj(0, 0);

    @Override
    public void formBeams(LocalView view, Beams beams) {
        int first = view.firstUser(view.cell());
        int streams = view.userCount(view.cell());
        for (int user = first; user < first + streams; user++) {
            if (view.users() <= view.antennas()) {
                beams.zeroForce(user, weights.filled(view.users(), 1), 1.0 / streams);
            } else {
                beams.along(user, leastLeaking(view, user), 1.0 / streams);
            }
        }
    }

    /** EJML has no complex SVD, so hᴴw becomes two real rows acting on w's (re, im) pairs. */
    private ZMatrixRMaj leastLeaking(LocalView view, int user) {
        int width = ChannelLayout.width(view.antennas());
        double[] h = view.channels().data;
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < view.users() * width; i++) {
            largest = Math.max(largest, Math.abs(h[i]));
        }
        leakage.reshape(2 * view.users(), width);
        for (int other = 0; other < view.users(); other++) {
            double scale = other == user ? 0 : 1 / largest;
            for (int i = 0; i < width; i += 2) {
                double re = scale * h[other * width + i];
                double im = scale * h[other * width + i + 1];
                leakage.set(2 * other, i, re);
                leakage.set(2 * other, i + 1, im);
                leakage.set(2 * other + 1, i, -im);
                leakage.set(2 * other + 1, i + 1, re);
            }
        }
        if (!svd.decompose(leakage)) {
            throw new IllegalStateException("the singular value decomposition of min-gi did not converge");
        }
        weakest.reshape(width, 1);
        SingularOps_DDRM.nullVector(svd, true, weakest);
        direction.reshape(view.antennas(), 1);
        System.arraycopy(weakest.data, 0, direction.data, 0, width);
        return direction;
    }

    @Override
    public NeighbourNeeds needs() {
        return NeighbourNeeds.USERS;
    }
}
