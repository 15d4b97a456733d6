package org.cobeam.phy.internal.channel.clusters;

import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.LinkScene;
import org.cobeam.phy.spi.scatter.TableRelease;

/**
 * The law of a link's zenith spread of departure, and the offset of its clusters from the direct path (TR 38.901 Tables 7.5-7,
 * -8 and -10). A user behind a wall takes the row of its state outdoors.
 */
record ZenithLaw(double meanLg, double sigmaLg, double offsetDeg) {
    static ZenithLaw of(LinkScene scene, SpreadTable table, TableRelease release) {
        double distanceM = scene.groundDistanceM();
        return switch (scene.environment()) {
            case UMI -> {
                double riseM = scene.userHeightM() - scene.cellHeightM();
                yield scene.lineOfSight()
                        ? new ZenithLaw(Math.max(-0.21, 0.83 - 0.0148 * distanceM + 0.01 * Math.abs(riseM)), 0.35, 0)
                        : new ZenithLaw(
                                Math.max(-0.5, 0.2 - 0.0031 * distanceM + 0.01 * Math.max(riseM, 0)),
                                0.35,
                                -Math.pow(10, 3.3 - 1.5 * Math.log10(Math.max(10, distanceM))));
            }
            case UMA -> {
                double floorM = scene.userHeightM() - 1.5;
                double fall = 0.0021 * distanceM + 0.01 * floorM;
                double lgGhz = Math.log10(table.flooredGhz(Environment.UMA));
                double exponent = (0.208 * lgGhz - 0.782) * Math.log10(Math.max(25, distanceM))
                        + 2.03
                        - 0.13 * lgGhz
                        - (release == TableRelease.TR38900 ? 0 : 0.07 * floorM);
                yield scene.lineOfSight()
                        ? new ZenithLaw(Math.max(-0.5, 0.75 - fall), 0.4, 0)
                        : new ZenithLaw(Math.max(-0.5, 0.9 - fall), 0.49, 7.66 * lgGhz - 5.96 - Math.pow(10, exponent));
            }
            case INH -> {
                SpreadTable.State state = scene.lineOfSight() ? SpreadTable.State.LOS : SpreadTable.State.NLOS;
                yield new ZenithLaw(
                        table.get(Environment.INH, state, "mu_lgZSD"),
                        table.get(Environment.INH, state, "sigma_lgZSD"),
                        0);
            }
        };
    }
}
