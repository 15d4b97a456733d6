package org.cobeam.phy.spi.beam;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The beams written plainly in EJML, as the yardstick for the tuned kernels. It works on the singular values of the
 * avoided channels, embedded in a real matrix of twice the size, so it stays accurate when they are ill-conditioned.
 */
public final class PlainBeams {
    private static final double RANK_TOLERANCE = 1e-13;

    private PlainBeams() {}

    /**
     * Returns the unit beam (Σ hⱼhⱼᴴ + noise·I)⁻¹h as a column, or its limit for a noise of 0: the null-space projection.
     *
     * @param channels [user, antenna]
     */
    public static ZMatrixRMaj beam(ZMatrixRMaj channels, int user, int[] avoided, double noise) {
        int width = 2 * channels.numCols;
        DMatrixRMaj leakage = new DMatrixRMaj(Math.max(width, 2 * avoided.length), width);
        for (int row = 0; row < avoided.length; row++) {
            ZMatrixRMaj h = column(channels, avoided[row]);
            double scale = noise > 0 ? 1 : 1 / (NormOps_ZDRM.normF(h) + Double.MIN_NORMAL);
            for (int antenna = 0; antenna < channels.numCols; antenna++) {
                leakage.set(2 * row, 2 * antenna, scale * h.getReal(antenna, 0));
                leakage.set(2 * row, 2 * antenna + 1, scale * h.getImag(antenna, 0));
                leakage.set(2 * row + 1, 2 * antenna, -scale * h.getImag(antenna, 0));
                leakage.set(2 * row + 1, 2 * antenna + 1, scale * h.getReal(antenna, 0));
            }
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        if (!svd.decompose(leakage)) {
            throw new IllegalStateException("the singular value decomposition did not converge");
        }
        DMatrixRMaj v = svd.getV(null, false);
        DMatrixRMaj parts = CommonOps_DDRM.multTransA(v, DMatrixRMaj.wrap(width, 1, column(channels, user).data), null);
        for (int i = 0; i < width; i++) {
            double singular = svd.getSingularValues()[i];
            parts.data[i] *= noise > 0 ? 1 / (singular * singular + noise) : singular < RANK_TOLERANCE ? 1 : 0;
        }
        ZMatrixRMaj beam = new ZMatrixRMaj(channels.numCols, 1, true, CommonOps_DDRM.mult(v, parts, null).data);
        CommonOps_ZDRM.scale(1 / (NormOps_ZDRM.normF(beam) + Double.MIN_NORMAL), 0, beam);
        return beam;
    }

    /** Returns |hᴴw|² for one user's channel and a column w. */
    public static double gain(ZMatrixRMaj channels, int user, ZMatrixRMaj beam) {
        ZMatrixRMaj product = new ZMatrixRMaj(1, 1);
        CommonOps_ZDRM.multTransA(column(channels, user), beam, product);
        return Math.pow(NormOps_ZDRM.normF(product), 2);
    }

    private static ZMatrixRMaj column(ZMatrixRMaj channels, int user) {
        ZMatrixRMaj h = CommonOps_ZDRM.extract(channels, user, user + 1, 0, channels.numCols);
        h.reshape(channels.numCols, 1);
        return h;
    }
}
