package org.cobeam.phy.internal.channel.clusters;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.LinkScene;
import org.cobeam.phy.spi.scatter.TableRelease;

/**
 * The clusters of TR 38.901 7.5, steps 4 to 7. A link keeps its random numbers wherever its user goes, so its clusters follow
 * the direct path and the large-scale parameters.
 */
final class RandomClusters implements ClusterLaw {
    /** Tables 7.5-2 and 7.5-4, by the number of clusters. */
    private static final Map<Integer, Double> AZIMUTH_SCALING =
            Map.of(8, 1.018, 10, 1.090, 12, 1.146, 15, 1.211, 19, 1.273, 20, 1.289);

    private static final Map<Integer, Double> ZENITH_SCALING =
            Map.of(8, 0.889, 10, 0.957, 12, 1.104, 15, 1.1088, 19, 1.184, 20, 1.178);
    private static final double WIDEST_AZIMUTH_SPREAD_DEG = 104;
    private static final double WIDEST_ZENITH_SPREAD_DEG = 52;
    private static final double WEAKEST_CLUSTER = Decibels.toRatio(-25);
    /** The scalings' polynomials in K pass through zero not far below this. */
    private static final double LEAST_SCALING_K_DB = -9;

    private static final double LN_10 = Math.log(10);

    private final TableRelease release;
    private final SpreadTable table;
    private final Map<Environment, Map<SpreadTable.State, StateLaw>> laws = new EnumMap<>(Environment.class);

    RandomClusters(TableRelease release, double frequencyHz) {
        this.release = release;
        table = new SpreadTable(release, frequencyHz);
        for (Environment environment : Environment.values()) {
            Map<SpreadTable.State, StateLaw> ofState = new EnumMap<>(SpreadTable.State.class);
            laws.put(environment, ofState);
            for (SpreadTable.State state : SpreadTable.State.values()) {
                // A hall has no column for users behind a wall.
                boolean listed = environment != Environment.INH || state != SpreadTable.State.O2I;
                ofState.put(state, new StateLaw(table, environment, listed ? state : SpreadTable.State.NLOS));
            }
        }
    }

    @Override
    public double directShare(LinkScene scene) {
        StateLaw law = lawOf(scene);
        if (!law.direct) {
            return 0;
        }
        double[] normals = new double[StateLaw.K + 1];
        law.drawNormals(scene, normals.length, normals);
        return shareOf(law.valueOf(StateLaw.K, normals));
    }

    @Override
    public CrossPolarRatio crossPolarRatio(LinkScene scene) {
        return lawOf(scene).crossPolarRatio;
    }

    @Override
    public void draw(LinkScene scene, RandomStream random, ClusterSet out) {
        StateLaw law = lawOf(scene);
        double[] normals = new double[LinkScene.SURFACES];
        law.drawNormals(scene, normals.length, normals);
        double kDb = law.valueOf(StateLaw.K, normals);
        double directShare = law.direct ? shareOf(kDb) : 0;
        out.count = law.clusters;
        out.subClusterSpreadS = law.subClusterSpreadS;
        drawDelaysAndPowers(law, power10(law.valueOf(StateLaw.DS, normals)), kDb, random, out);
        double[] depths = shareOutPower(directShare, out);

        ZenithLaw zenith = ZenithLaw.of(scene, table, release);
        aimDirectPath(scene, out);
        out.raySpreadsDeg[ClusterSet.ZOD] = 3.0 / 8 * power10(zenith.meanLg());
        out.raySpreadsDeg[ClusterSet.AOD] = law.rayAsdDeg;
        out.raySpreadsDeg[ClusterSet.ZOA] = law.rayZsaDeg;
        out.raySpreadsDeg[ClusterSet.AOA] = law.rayAsaDeg;
        double[] spreadsLg = {
            zenith.meanLg() + zenith.sigmaLg() * normals[StateLaw.ZSD],
            law.valueOf(StateLaw.ASD, normals),
            law.valueOf(StateLaw.ZSA, normals),
            law.valueOf(StateLaw.ASA, normals)
        };
        double[] centresDeg = out.directDeg.clone();
        centresDeg[ClusterSet.ZOD] += zenith.offsetDeg();
        centresDeg[ClusterSet.ZOA] = scene.indoor() ? 90 : centresDeg[ClusterSet.ZOA];
        for (int angle = 0; angle < ClusterSet.ANGLES; angle++) {
            boolean isZenith = angle == ClusterSet.ZOD || angle == ClusterSet.ZOA;
            double spreadDeg = Math.min(
                    power10(spreadsLg[angle]), isZenith ? WIDEST_ZENITH_SPREAD_DEG : WIDEST_AZIMUTH_SPREAD_DEG);
            double scaleDeg = spreadDeg / scaling(law, isZenith, Math.max(kDb, LEAST_SCALING_K_DB));
            double[] centres = out.centresDeg[angle];
            for (int n = 0; n < out.count; n++) {
                // 7.5-14 and 7.5-9, then 7.5-11 and 7.5-16.
                double deviationDeg = scaleDeg * (isZenith ? depths[n] : 2 / 1.4 * Math.sqrt(depths[n]));
                centres[n] =
                        (random.nextLong() < 0 ? -deviationDeg : deviationDeg) + spreadDeg / 7 * random.nextGaussian();
            }
            double shiftDeg = centresDeg[angle] - (law.direct ? centres[0] : 0);
            for (int n = 0; n < out.count; n++) {
                centres[n] += shiftDeg;
            }
        }
    }

    /** Sets the direct path's four angles and its length. */
    static void aimDirectPath(LinkScene scene, ClusterSet out) {
        out.directRangeM = scene.distanceM();
        out.directDeg[ClusterSet.ZOD] = scene.zenithDeg();
        out.directDeg[ClusterSet.AOD] = scene.azimuthDeg();
        out.directDeg[ClusterSet.ZOA] = 180 - out.directDeg[ClusterSet.ZOD];
        out.directDeg[ClusterSet.AOA] = 180 + out.directDeg[ClusterSet.AOD];
    }

    /** Steps 5 and 6. The powers come from the delays before 7.5-4 stretches them, and add up to 1. */
    private static void drawDelaysAndPowers(
            StateLaw law, double delaySpreadS, double kDb, RandomStream random, ClusterSet out) {
        double stretch = law.direct ? 1 / (0.7705 + kDb * (-0.0433 + kDb * (0.0002 + kDb * 0.000017))) : 1;
        double unitDelay = 0;
        double total = 0;
        for (int n = 0; n < out.count; n++) {
            // Sorted exponential values less their least have independent exponential gaps (Rényi, 1953).
            unitDelay -= n == 0 ? 0 : Math.log(1 - random.nextDouble()) / (out.count - n);
            out.delaysS[n] = law.delayScaling * delaySpreadS * unitDelay * stretch;
            out.powers[n] = Math.exp(
                    -unitDelay * (law.delayScaling - 1) - LN_10 / 10 * law.clusterShadowingDb * random.nextGaussian());
            total += out.powers[n];
        }
        for (int n = 0; n < out.count; n++) {
            out.powers[n] /= total;
        }
    }

    /** Makes room for the direct ray and drops the weakest clusters. Returns −ln(power / most power), the ray in the first. */
    private static double[] shareOutPower(double directShare, ClusterSet out) {
        double[] depths = Arrays.copyOf(out.powers, out.count);
        double strongest = 0;
        double strongestWithRay = 0;
        for (int n = 0; n < out.count; n++) {
            strongest = Math.max(strongest, out.powers[n]);
            depths[n] = depths[n] * (1 - directShare) + (n == 0 ? directShare : 0);
            strongestWithRay = Math.max(strongestWithRay, depths[n]);
        }
        for (int n = 0; n < out.count; n++) {
            depths[n] = Math.log(strongestWithRay / depths[n]);
            out.powers[n] = out.powers[n] < WEAKEST_CLUSTER * strongest ? 0 : out.powers[n] * (1 - directShare);
        }
        return depths;
    }

    /** Returns C_θ (7.5-15) or C_φ (7.5-10). */
    private static double scaling(StateLaw law, boolean isZenith, double kDb) {
        double ofClusters = Objects.requireNonNull((isZenith ? ZENITH_SCALING : AZIMUTH_SCALING).get(law.clusters));
        double ofRay = isZenith
                ? 1.3086 + kDb * (0.0339 + kDb * (-0.0077 + kDb * 0.0002))
                : 1.1035 + kDb * (-0.028 + kDb * (-0.002 + kDb * 0.0001));
        return law.direct ? ofClusters * ofRay : ofClusters;
    }

    private StateLaw lawOf(LinkScene scene) {
        SpreadTable.State state = scene.indoor()
                ? SpreadTable.State.O2I
                : scene.lineOfSight() ? SpreadTable.State.LOS : SpreadTable.State.NLOS;
        return Objects.requireNonNull(
                Objects.requireNonNull(laws.get(scene.environment())).get(state));
    }

    private static double shareOf(double kDb) {
        return 1 / (1 + power10(-kDb / 10));
    }

    private static double power10(double lg) {
        return Math.exp(LN_10 * lg);
    }
}
