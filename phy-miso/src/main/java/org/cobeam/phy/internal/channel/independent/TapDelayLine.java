package org.cobeam.phy.internal.channel.independent;

import java.util.List;
import java.util.Locale;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.internal.table.NumberTable;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.MatrixFeatures_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** What a {@link DelayProfile} means for the subbands and for the line-of-sight ray. */
final class TapDelayLine {
    private TapDelayLine() {}

    private record Tap(double delayOverSpread, double power, boolean ray) {}

    /** The matrices of {@link #subbandMixer} for links without a ray and with one. They have the same shape. */
    record Mixers(ZMatrixRMaj plain, ZMatrixRMaj besideRay, boolean triangular) {}

    static Mixers mixers(ChannelSettings channel, Carrier carrier) {
        ZMatrixRMaj plain = subbandMixer(channel, carrier, 0);
        return new Mixers(
                plain,
                subbandMixer(channel, carrier, rayShare(channel)),
                MatrixFeatures_ZDRM.isLowerTriangle(plain, 0, 0));
    }

    /** Returns the share of a line-of-sight link's power that is in the ray, K / (K + 1). */
    static double rayShare(ChannelSettings channel) {
        if (channel.kFactorDb() != null) {
            return 1 / (1 + Decibels.toRatio(-channel.kFactorDb()));
        }
        List<Tap> taps = taps(channel.profile());
        return taps.stream().filter(Tap::ray).mapToDouble(Tap::power).sum()
                / taps.stream().mapToDouble(Tap::power).sum();
    }

    /**
     * Returns M, [subband, process], such that M·g is the scattered part at the subbands' centres when g is CN(0, I).
     * With fewer subbands than taps it is the Cholesky factor of the taps' covariance: the same law from fewer processes.
     *
     * @param rayShare the share of the link's power in a ray at delay 0. The delays are scaled so that the whole link has
     *     the RMS delay spread asked for, as TR 38.901 7.7.6 does after a change of the K factor
     */
    private static ZMatrixRMaj subbandMixer(ChannelSettings channel, Carrier carrier, double rayShare) {
        List<Tap> taps =
                taps(channel.profile()).stream().filter(tap -> !tap.ray()).toList();
        double total = taps.stream().mapToDouble(Tap::power).sum();
        double unitDelayS = channel.delaySpreadNs() * 1e-9 / rmsSpread(taps, (1 - rayShare) / total);
        int subbands = carrier.subbands();
        ZMatrixRMaj response = new ZMatrixRMaj(subbands, taps.size());
        for (int subband = 0; subband < subbands; subband++) {
            for (int i = 0; i < taps.size(); i++) {
                double delayS = taps.get(i).delayOverSpread() * unitDelayS;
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
            throw new IllegalStateException(
                    "the subband covariance of " + channel.profile() + " is not positive definite");
        }
        return cholesky.getT(null);
    }

    /** Returns the spread in the table's units, if the taps' powers are scaled and the rest of a unit power has no delay. */
    private static double rmsSpread(List<Tap> taps, double powerScale) {
        double mean = 0;
        double meanSquare = 0;
        for (Tap tap : taps) {
            mean += powerScale * tap.power() * tap.delayOverSpread();
            meanSquare += powerScale * tap.power() * tap.delayOverSpread() * tap.delayOverSpread();
        }
        return Math.sqrt(meanSquare - mean * mean);
    }

    private static List<Tap> taps(DelayProfile profile) {
        String file = profile.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
        return NumberTable.read(TapDelayLine.class, file).stream()
                .map(row -> new Tap(row[0], Decibels.toRatio(row[1]), row[2] == 1))
                .toList();
    }
}
