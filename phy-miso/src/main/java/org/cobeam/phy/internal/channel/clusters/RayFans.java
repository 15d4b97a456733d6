package org.cobeam.phy.internal.channel.clusters;

import java.util.Objects;
import java.util.function.Function;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.random.NormalPair;
import org.cobeam.core.spi.random.SplitMix;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.LocalDirection;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortPattern;
import org.cobeam.phy.spi.array.Turns;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.phy.spi.scatter.LinkScene;
import org.cobeam.phy.spi.scatter.Scatterers;
import org.jspecify.annotations.Nullable;

/** Spreads clusters into 20 rays each, pairs their angles, and gives them polarisation and phases (TR 38.901 7.5, steps 7 to 11). */
final class RayFans implements Scatterers {
    private static final int RAYS = 20;
    /** Table 7.5-3, in the order of the sub-clusters of Table 7.5-5: rays 1–8, 19, 20; 9–12, 17, 18; 13–16. */
    private static final double[] OFFSETS = {
        0.0447, -0.0447, 0.1413, -0.1413, 0.2492, -0.2492, 0.3715, -0.3715, 2.1551, -2.1551, 0.5129, -0.5129, 0.6797,
        -0.6797, 1.5195, -1.5195, 0.8844, -0.8844, 1.1481, -1.1481
    };

    private static final int SECOND_SUB_CLUSTER = 10;
    private static final int THIRD_SUB_CLUSTER = 16;
    private static final double SUB_CLUSTER_DELAY = 1.28;

    private final ClusterLaw law;
    private final Antennas antennas;
    private final Function<PortPattern, PatternTable> tables;
    private final double wavelengthM;
    private final LocalDirection departure = new LocalDirection();
    private final RandomStream random = new RandomKey(0).stream();
    private final ClusterSet clusters = new ClusterSet();
    /** [angle][cluster × 20 + ray]. */
    private final double[][] raysDeg = new double[ClusterSet.ANGLES][ClusterSet.MOST_CLUSTERS * RAYS];

    private @Nullable LinkScene aimedAt;
    private double directShare;
    private int anglesSpread;
    private int strongest;
    private int secondStrongest;

    RayFans(ClusterLaw law, Antennas antennas, Function<PortPattern, PatternTable> tables, double wavelengthM) {
        this.tables = tables;
        this.law = law;
        this.antennas = antennas;
        this.wavelengthM = wavelengthM;
    }

    @Override
    public void aim(LinkScene scene) {
        aimedAt = scene;
        directShare = law.directShare(scene);
        anglesSpread = 0;
    }

    /** Two polarisations at either end catch half of a ray's two fields. Two single ones lose only what a tilt twists away. */
    @Override
    public double meanGain(Mount mount) {
        departure.tilt(antennas.tiltDeg(mount));
        double leak = law.crossPolarRatio(scene()).meanLeak();
        if (!mount.pattern().directional()
                && antennas.settings().portColumns() == 1
                && (antennas.crossPolar() || antennas.tiltDeg(mount) == 0)) {
            return directShare * gain(mount, 90, 0, 0) + (1 - directShare) * gain(mount, 90, 0, leak);
        }
        spread(ClusterSet.AOD + 1);
        double sum =
                directShare * gain(mount, clusters.directDeg[ClusterSet.ZOD], clusters.directDeg[ClusterSet.AOD], 0);
        PatternTable table = antennas.tiltDeg(mount) == 0 ? tables.apply(mount.pattern()) : null;
        for (int cluster = 0; cluster < clusters.count; cluster++) {
            if (clusters.powers[cluster] > 0) {
                sum += clusters.powers[cluster] / RAYS * gainOfRays(mount, table, cluster * RAYS, leak);
            }
        }
        return sum;
    }

    @Override
    public void trace(long phaseKey, Paths out) {
        spread(ClusterSet.ANGLES);
        if (directShare > 0) {
            double[] direct = clusters.directDeg;
            int path = out.add(0, direct[0], direct[1], direct[2], direct[3]);
            // With no range to give the ray its phase, it draws one.
            double turns = clusters.directRangeM > 0
                    ? -clusters.directRangeM / wavelengthM
                    : SplitMix.mix(~phaseKey) * 0x1p-64;
            out.setGain(path, Math.sqrt(directShare) * Turns.cos(turns), Math.sqrt(directShare) * Turns.sin(turns));
            out.markDirect(clusters.directRangeM);
        }
        ClusterLaw.CrossPolarRatio ratio = law.crossPolarRatio(scene());
        long ratioKey = RandomKey.derive(scene().keyBits(), -1);
        for (int cluster = 0; cluster < clusters.count; cluster++) {
            double amplitude = Math.sqrt(clusters.powers[cluster] / RAYS);
            double stepS = isSplit(cluster) ? SUB_CLUSTER_DELAY * clusters.subClusterSpreadS : 0;
            for (int i = 0, ray = cluster * RAYS; amplitude > 0 && i < RAYS; i++, ray++) {
                int subCluster = i < SECOND_SUB_CLUSTER ? 0 : i < THIRD_SUB_CLUSTER ? 1 : 2;
                int path = out.add(
                        clusters.delaysS[cluster] + subCluster * stepS,
                        raysDeg[0][ray],
                        raysDeg[1][ray],
                        raysDeg[2][ray],
                        raysDeg[3][ray]);
                double leak = amplitude * ratio.leakAmplitude(NormalPair.first(SplitMix.at(ratioKey, ray)));
                long phases = SplitMix.at(phaseKey, ray);
                for (int entry = 0; entry < 4; entry++) {
                    double size = entry == 0 || entry == 3 ? amplitude : leak;
                    int step = (int) (phases >>> (16 * entry));
                    out.setGain(path, entry / 2, entry % 2, size * Turns.cosOfStep(step), size * Turns.sinOfStep(step));
                }
            }
        }
    }

    private LinkScene scene() {
        return Objects.requireNonNull(aimedAt);
    }

    private double gainOfRays(Mount mount, @Nullable PatternTable upright, int first, double leak) {
        double[] zeniths = raysDeg[ClusterSet.ZOD];
        double[] azimuths = raysDeg[ClusterSet.AOD];
        if (upright != null) {
            return (antennas.crossPolar() ? (1 + leak) / 2 : 1)
                    * upright.sum(zeniths, azimuths, first, first + RAYS, mount.bearingDeg());
        }
        double sum = 0;
        for (int ray = first; ray < first + RAYS; ray++) {
            sum += gain(mount, zeniths[ray], azimuths[ray], leak);
        }
        return sum;
    }

    private double gain(Mount mount, double zenithDeg, double azimuthDeg, double leak) {
        departure.aim(zenithDeg, azimuthDeg - mount.bearingDeg());
        double field = departure.field(mount.pattern(), antennas.settings().portColumns());
        double kept = antennas.crossPolar() ? 0.5 : departure.cosTwist() * departure.cosTwist();
        return field * field * (kept + (1 - kept) * leak);
    }

    /** Works out the rays' first so many angles, unless that is done. */
    private void spread(int angles) {
        if (anglesSpread == 0) {
            random.restart(scene().keyBits());
            law.draw(scene(), random, clusters);
            findStrongest();
        }
        for (; anglesSpread < angles; anglesSpread++) {
            int angle = anglesSpread;
            double[] rays = raysDeg[angle];
            long pairingKey = RandomKey.derive(scene().keyBits(), angle);
            boolean zenith = angle == ClusterSet.ZOD || angle == ClusterSet.ZOA;
            for (int cluster = 0; cluster < clusters.count; cluster++) {
                int first = cluster * RAYS;
                for (int i = 0; i < RAYS; i++) {
                    double deg = clusters.centresDeg[angle][cluster] + clusters.raySpreadsDeg[angle] * OFFSETS[i];
                    rays[first + i] = zenith ? Math.abs(deg - 360 * Math.rint(deg * (1.0 / 360))) : deg;
                }
                // One angle may keep its order, since only the pairing matters.
                if (angle != ClusterSet.ZOD) {
                    shuffle(rays, first, isSplit(cluster), SplitMix.at(pairingKey, cluster));
                }
            }
        }
    }

    /** Fisher and Yates's shuffle, within each sub-cluster of a cluster that has them. */
    private static void shuffle(double[] rays, int first, boolean split, long keyBits) {
        long bits = 0;
        for (int i = RAYS - 1; i > 0; i--) {
            // Each swap takes 16 random bits.
            bits = i % 4 == 3 ? SplitMix.at(keyBits, i) : bits >>> 16;
            int start = !split || i < SECOND_SUB_CLUSTER
                    ? 0
                    : i < THIRD_SUB_CLUSTER ? SECOND_SUB_CLUSTER : THIRD_SUB_CLUSTER;
            int other = first + start + (int) (((bits & 0xffff) * (i - start + 1)) >>> 16);
            double moved = rays[other];
            rays[other] = rays[first + i];
            rays[first + i] = moved;
        }
    }

    private boolean isSplit(int cluster) {
        return clusters.subClusterSpreadS > 0 && (cluster == strongest || cluster == secondStrongest);
    }

    private void findStrongest() {
        strongest = 0;
        secondStrongest = -1;
        for (int cluster = 1; cluster < clusters.count; cluster++) {
            if (clusters.powers[cluster] > clusters.powers[strongest]) {
                secondStrongest = strongest;
                strongest = cluster;
            } else if (secondStrongest < 0 || clusters.powers[cluster] > clusters.powers[secondStrongest]) {
                secondStrongest = cluster;
            }
        }
    }
}
