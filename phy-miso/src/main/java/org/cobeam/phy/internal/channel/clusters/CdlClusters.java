package org.cobeam.phy.internal.channel.clusters;

import java.util.List;
import java.util.Locale;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.internal.table.NumberTable;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.cobeam.phy.spi.scatter.LinkScene;

/**
 * The fixed clusters of a clustered delay line (TR 38.901 7.7.1). Between a site and a user who have places, each angle is
 * shifted (7.7.5.1) so that the direct ray, or else the clusters' mean, lies along the direct path.
 */
final class CdlClusters implements ClusterLaw {
    // The columns of a row. The four angles follow the power.
    private static final int DELAY = 0;
    private static final int POWER_DB = 1;
    private static final int FIRST_ANGLE = 2;
    private static final int IS_DIRECT = FIRST_ANGLE + ClusterSet.ANGLES;

    private final double[] raySpreadsDeg;
    private final CrossPolarRatio crossPolarRatio;
    private final List<double[]> clusters;
    private final double totalPower;
    private final double directShare;
    private final double[] mainDeg = new double[ClusterSet.ANGLES];
    private final double delaySpreadS;

    CdlClusters(DelayProfile profile, double delaySpreadS) {
        this.delaySpreadS = delaySpreadS;
        List<double[]> rows = NumberTable.read(
                CdlClusters.class, profile.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt");
        raySpreadsDeg = rows.get(0);
        crossPolarRatio = new CrossPolarRatio(rows.get(0)[ClusterSet.ANGLES], 0);
        List<double[]> all = rows.subList(1, rows.size());
        List<double[]> direct = all.stream().filter(row -> row[IS_DIRECT] == 1).toList();
        clusters = all.stream().filter(row -> row[IS_DIRECT] == 0).toList();
        totalPower = all.stream().mapToDouble(CdlClusters::power).sum();
        directShare = direct.stream().mapToDouble(CdlClusters::power).sum() / totalPower;
        for (int angle = 0; angle < ClusterSet.ANGLES; angle++) {
            mainDeg[angle] = meanDeg(direct.isEmpty() ? clusters : direct, FIRST_ANGLE + angle);
        }
    }

    @Override
    public double directShare(LinkScene scene) {
        return directShare;
    }

    @Override
    public CrossPolarRatio crossPolarRatio(LinkScene scene) {
        return crossPolarRatio;
    }

    /** A scene of no length stands for a link with no geometry, which keeps the table's own angles. */
    @Override
    public void draw(LinkScene scene, RandomStream random, ClusterSet out) {
        RandomClusters.aimDirectPath(scene, out);
        if (out.directRangeM == 0) {
            System.arraycopy(mainDeg, 0, out.directDeg, 0, ClusterSet.ANGLES);
        }
        out.count = clusters.size();
        out.subClusterSpreadS = 0;
        System.arraycopy(raySpreadsDeg, 0, out.raySpreadsDeg, 0, ClusterSet.ANGLES);
        for (int n = 0; n < out.count; n++) {
            double[] row = clusters.get(n);
            out.delaysS[n] = row[DELAY] * delaySpreadS;
            out.powers[n] = power(row) / totalPower;
            for (int angle = 0; angle < ClusterSet.ANGLES; angle++) {
                out.centresDeg[angle][n] = row[FIRST_ANGLE + angle] - mainDeg[angle] + out.directDeg[angle];
            }
        }
    }

    private static double power(double[] row) {
        return Decibels.toRatio(row[POWER_DB]);
    }

    /** Returns the power-weighted circular mean (Annex A, A-2). */
    private static double meanDeg(List<double[]> rows, int column) {
        double re = 0;
        double im = 0;
        for (double[] row : rows) {
            re += power(row) * Math.cos(Math.toRadians(row[column]));
            im += power(row) * Math.sin(Math.toRadians(row[column]));
        }
        return Math.toDegrees(Math.atan2(im, re));
    }
}
