package org.cobeam.phy.internal.channel;

import java.util.List;
import java.util.Locale;
import org.cobeam.core.internal.Decibels;
import org.cobeam.phy.internal.Carrier;
import org.cobeam.phy.internal.NumberTable;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** The tapped delay lines of TR 38.901 7.7.2. */
public enum DelayProfile {
    TDL_A,
    TDL_C,
    TDL_D;

    private record Tap(double delayOverSpread, double power, boolean ray) {}

    double rayShare() {
        List<Tap> taps = taps();
        return taps.stream().filter(Tap::ray).mapToDouble(Tap::power).sum()
                / taps.stream().mapToDouble(Tap::power).sum();
    }

    /**
     * Returns M, [subband, process], such that M·g is the scattered part at the subbands' centres when g is CN(0, I).
     * With fewer subbands than taps it is the Cholesky factor of the taps' covariance: the same law from fewer processes.
     */
    ZMatrixRMaj subbandMixer(Carrier carrier, double delaySpreadNs) {
        List<Tap> taps = taps().stream().filter(tap -> !tap.ray()).toList();
        double total = taps.stream().mapToDouble(Tap::power).sum();
        int subbands = carrier.subbands();
        ZMatrixRMaj response = new ZMatrixRMaj(subbands, taps.size());
        for (int subband = 0; subband < subbands; subband++) {
            for (int i = 0; i < taps.size(); i++) {
                double delayS = taps.get(i).delayOverSpread() * delaySpreadNs * 1e-9;
                double phase = -2 * Math.PI * delayS * carrier.bandwidthHz() * subband / subbands;
                double amplitude = Math.sqrt(taps.get(i).power() / total);
                response.set(subband, i, amplitude * Math.cos(phase), amplitude * Math.sin(phase));
            }
        }
        if (subbands >= taps.size()) {
            return response;
        }
        ZMatrixRMaj covariance = new ZMatrixRMaj(subbands, subbands);
        CommonOps_ZDRM.multTransB(response, response, covariance);
        for (int i = 0; i < subbands; i++) {
            // Keeps the matrix definite when the band is nearly flat.
            covariance.set(i, i, 1 + 1e-10, 0);
        }
        CholeskyDecomposition_F64<ZMatrixRMaj> cholesky = DecompositionFactory_ZDRM.chol(subbands, true);
        if (!cholesky.decompose(covariance)) {
            throw new IllegalStateException("the subband covariance of " + this + " is not positive definite");
        }
        return cholesky.getT(null);
    }

    private List<Tap> taps() {
        String file = name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
        return NumberTable.read(DelayProfile.class, file).stream()
                .map(row -> new Tap(row[0], Decibels.toRatio(row[1]), row[2] == 1))
                .toList();
    }
}
