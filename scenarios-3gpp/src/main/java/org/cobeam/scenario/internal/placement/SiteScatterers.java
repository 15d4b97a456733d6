package org.cobeam.scenario.internal.placement;

import java.util.HashMap;
import java.util.Map;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.LinkScene;
import org.cobeam.phy.spi.scatter.Scatterers;
import org.cobeam.scenario.internal.propagation.GaussianField;
import org.cobeam.scenario.internal.propagation.Surroundings;
import org.cobeam.scenario.propagation.RadioPath;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** The clusters between a drop's sites and users, on the link budget's own line of sight, walls and shadowing. */
final class SiteScatterers {
    private static final double FLOOR_HEIGHT_M = 3;
    /** Each floor reads the surfaces this many correlation distances from the one below, and so independently. */
    private static final double FLOOR_SHIFT = 0x1p12;

    private final Scatterers scatterers;
    private final @Nullable Environment environment;
    private final RandomKey key;
    private final Map<Integer, GaussianField[]> surfacesOfSite = new HashMap<>();

    SiteScatterers(RayModel model, RandomKey key) {
        scatterers = model.scatterers().get();
        environment = model.environment();
        this.key = key;
    }

    /**
     * Turns to a cell's site and a user.
     *
     * @param shadowing as a standard normal loss, or NaN if the scenario has none
     */
    Scatterers aim(PlacedCell cell, Terminal user, Position offset, RadioPath path, boolean clear, double shadowing) {
        GaussianField[] fields =
                surfacesOfSite.computeIfAbsent(cell.site(), site -> new GaussianField[LinkScene.SURFACES]);
        double shift = FLOOR_SHIFT * Math.floor(user.heightM() / FLOOR_HEIGHT_M);
        LinkScene.Surfaces surfaces = (surface, distanceM) -> {
            if (surface == 0 && !Double.isNaN(shadowing)) {
                return -shadowing;
            }
            if (fields[surface] == null) {
                fields[surface] = new GaussianField(key.child(cell.site()).child(surface));
            }
            return fields[surface].at(offset.xM() / distanceM + shift, offset.yM() / distanceM);
        };
        scatterers.aim(new LinkScene(
                environment != null
                        ? environment
                        : Surroundings.of(cell.tier().model()).orElseThrow(),
                clear && Surroundings.hasLineOfSightState(cell.tier().model()),
                path.indoor(),
                offset.xM(),
                offset.yM(),
                cell.heightM(),
                user.heightM(),
                RandomKey.derive(~user.key().bits(), cell.site()),
                surfaces));
        return scatterers;
    }

    /** Returns a cell's power plus its antennas' gain along the rays that were aimed at last. */
    double radiatedDbm(PlacedCell cell) {
        return cell.powerDbm() + Decibels.fromRatio(scatterers.meanGain(cell.mount()));
    }
}
