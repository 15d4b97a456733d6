package org.cobeam.phy.internal.channel.clusters;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.LinkScene;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** One column of TR 38.901 Table 7.5-6, and the large-scale parameters that it gives a link (7.5, step 4). */
final class StateLaw {
    // The order of step 4. The shadowing comes first, so the drop's own value can stand for it.
    static final int K = 1;
    static final int DS = 2;
    static final int ASD = 3;
    static final int ASA = 4;
    static final int ZSD = 5;
    static final int ZSA = 6;

    private static final List<String> NAMES = List.of("SF", "K", "DS", "ASD", "ASA", "ZSD", "ZSA");
    private static final double LEAST_SUB_CLUSTER_SPREAD_NS = 0.25;

    final boolean direct;
    final int clusters;
    final double delayScaling;
    final double clusterShadowingDb;
    final double subClusterSpreadS;
    final double rayAsdDeg;
    final double rayAsaDeg;
    final double rayZsaDeg;
    final ClusterLaw.CrossPolarRatio crossPolarRatio;
    /** Of K in dB, and of the lg of the others. ZSD's depend on the link, and are {@link ZenithLaw}'s. */
    private final double[] means = new double[NAMES.size()];

    private final double[] sigmas = new double[NAMES.size()];
    private final double[] decorrelationsM = new double[NAMES.size()];
    private final DMatrixRMaj mixer;

    StateLaw(SpreadTable table, Environment environment, SpreadTable.State state) {
        ToDoubleFunction<String> value = name -> table.get(environment, state, name);
        direct = state == SpreadTable.State.LOS;
        clusters = (int) value.applyAsDouble("clusters");
        delayScaling = value.applyAsDouble("r_tau");
        clusterShadowingDb = value.applyAsDouble("zeta_db");
        subClusterSpreadS = 1e-9 * Math.max(LEAST_SUB_CLUSTER_SPREAD_NS, value.applyAsDouble("c_DS_ns"));
        rayAsdDeg = value.applyAsDouble("c_ASD_deg");
        rayAsaDeg = value.applyAsDouble("c_ASA_deg");
        rayZsaDeg = value.applyAsDouble("c_ZSA_deg");
        crossPolarRatio =
                new ClusterLaw.CrossPolarRatio(value.applyAsDouble("mu_XPR_db"), value.applyAsDouble("sigma_XPR_db"));
        DMatrixRMaj correlations = new DMatrixRMaj(NAMES.size(), NAMES.size());
        for (int i = 0; i < NAMES.size(); i++) {
            correlations.set(i, i, 1);
            if (!applies(i)) {
                continue;
            }
            decorrelationsM[i] = value.applyAsDouble("dcor_" + NAMES.get(i) + "_m");
            if (i > 0 && i != ZSD) {
                String name = i == K ? "K_db" : "lg" + NAMES.get(i);
                means[i] = value.applyAsDouble("mu_" + name);
                sigmas[i] = value.applyAsDouble("sigma_" + name);
            }
            for (int j = 0; j < i; j++) {
                double correlation = applies(j) ? value.applyAsDouble("corr_" + NAMES.get(j) + "_" + NAMES.get(i)) : 0;
                correlations.set(i, j, correlation);
                correlations.set(j, i, correlation);
            }
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(NAMES.size(), true);
        if (!cholesky.decompose(correlations)) {
            throw new IllegalStateException("the correlations of " + environment + " " + state + " are not definite");
        }
        mixer = cholesky.getT(null);
    }

    /** Writes the correlated standard normal values of the first so many parameters. */
    void drawNormals(LinkScene scene, int count, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = applies(i) ? scene.surfaces().at(i, decorrelationsM[i]) : 0;
        }
        for (int i = count - 1; i > 0; i--) {
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += mixer.unsafe_get(i, j) * out[j];
            }
            out[i] = sum;
        }
    }

    /** Returns K in dB, or the lg of a spread. */
    double valueOf(int parameter, double[] normals) {
        return means[parameter] + sigmas[parameter] * normals[parameter];
    }

    private boolean applies(int parameter) {
        return direct || parameter != K;
    }
}
