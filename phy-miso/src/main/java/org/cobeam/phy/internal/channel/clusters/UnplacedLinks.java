package org.cobeam.phy.internal.channel.clusters;

import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortPattern;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.LinkScene;
import org.cobeam.phy.spi.scatter.Scatterers;

/** Links with no geometry, each a clustered delay line as tabulated, between arrays that face each other along x. */
public record UnplacedLinks(LargeScale gains, Scatterers delayLine) implements PathLinks {
    private static final Mount MOUNT = new Mount(PortPattern.ISOTROPIC, 0);

    @Override
    public void trace(int cell, int user, double seconds, long phaseKey, Paths out) {
        // A delay line reads neither the environment nor the surfaces.
        delayLine.aim(new LinkScene(Environment.UMI, true, false, 0, 0, 0, 0, ~phaseKey, (surface, distanceM) -> 0));
        delayLine.trace(phaseKey, out);
    }

    @Override
    public Mount mount(int cell) {
        return MOUNT;
    }

    @Override
    public double userBearingDeg(int user) {
        return 180;
    }

    @Override
    public int cells() {
        return gains.cells();
    }

    @Override
    public int users() {
        return gains.users();
    }

    @Override
    public double meanSnr(int cell, int user) {
        return gains.meanSnr(cell, user);
    }

    @Override
    public boolean lineOfSight(int cell, int user) {
        return gains.lineOfSight(cell, user);
    }

    @Override
    public double departureAngleRad(int cell, int user) {
        return gains.departureAngleRad(cell, user);
    }

    @Override
    public int servingCell(int user) {
        return gains.servingCell(user);
    }

    @Override
    public int cluster(int cell) {
        return gains.cluster(cell);
    }
}
