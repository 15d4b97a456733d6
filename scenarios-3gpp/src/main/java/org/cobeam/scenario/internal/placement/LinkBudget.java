package org.cobeam.scenario.internal.placement;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.scatter.Scatterers;
import org.cobeam.scenario.internal.propagation.Shadowing;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Works out what one user at a time receives from every cell of a drop. */
final class LinkBudget {
    private final Arrangement arrangement;
    private final Shadowing shadowing;
    private final LinkDraws draws;
    private final SitePath path;
    private final RandomStream link;
    private final double[] receivedDbm;
    private final double[] lossesDb;
    private final boolean[] lineOfSight;
    private @Nullable SiteScatterers rays;
    private double lastShadowing = Double.NaN;

    LinkBudget(Arrangement arrangement, Shadowing shadowing, boolean moving, double frequencyHz, RandomKey key) {
        int cells = arrangement.cells().size();
        this.arrangement = arrangement;
        this.shadowing = shadowing;
        draws = moving || shadowing.type() == Shadowing.Type.CORRELATED
                ? new LinkDraws.Spatial(shadowing, cells, key)
                : new LinkDraws.Independent();
        path = new SitePath(frequencyHz);
        link = key.stream();
        receivedDbm = new double[cells];
        lossesDb = new double[cells];
        lineOfSight = new boolean[cells];
    }

    /** From now on, antennas gain along the rays of these scatterers, and not along the direct path. */
    void scatterBy(SiteScatterers scatterers) {
        rays = scatterers;
    }

    /** Returns the scatterers between a cell and a user at a place. It leaves the last measurement as it is. */
    Scatterers scatterers(PlacedCell cell, Terminal user, Position place) {
        Position offset = arrangement.wrapAround().offset(cell.position(), place);
        boolean clear = trace(cell, user, offset);
        shadowingDb(cell, user, place, offset, clear);
        return Objects.requireNonNull(rays).aim(cell, user, offset, path, clear, lastShadowing);
    }

    /** Measures all cells from a place. The same user at the same place always measures the same. */
    void measure(Terminal user, Position place) {
        measure(user, place, 0, receivedDbm.length);
    }

    /** Measures one cell from where the user was dropped, and returns that as attachment sees it. */
    double measureBiasedDbm(Terminal user, int cell) {
        measure(user, user.spot().position(), cell, cell + 1);
        return biasedDbm(cell);
    }

    private void measure(Terminal user, Position place, int firstCell, int endCell) {
        int site = -1;
        Position offset = place;
        boolean clear = false;
        double lossDb = 0;
        for (int index = firstCell; index < endCell; index++) {
            PlacedCell cell = arrangement.cells().get(index);
            if (cell.site() != site) {
                site = cell.site();
                offset = arrangement.wrapAround().offset(cell.position(), place);
                clear = trace(cell, user, offset);
                lossDb = pathLossDb(cell, clear)
                        + user.shelter().lossDb(path.indoorDistanceM())
                        + shadowingDb(cell, user, place, offset, clear);
                if (rays != null) {
                    rays.aim(cell, user, offset, path, clear, lastShadowing);
                }
            }
            receivedDbm[index] = (rays == null ? cell.radiatedDbm(offset, path) : rays.radiatedDbm(cell)) - lossDb;
            lossesDb[index] = lossDb;
            lineOfSight[index] = clear && !path.indoor();
        }
    }

    double lossDb(int cell) {
        return lossesDb[cell];
    }

    double receivedDbm(int cell) {
        return receivedDbm[cell];
    }

    /** Tells whether the last measurement had a direct ray, which no user behind a wall has. */
    boolean lineOfSight(int cell) {
        return lineOfSight[cell];
    }

    /** Returns the last measurement as attachment and handover see it. */
    double biasedDbm(int cell) {
        return receivedDbm[cell] + arrangement.cells().get(cell).biasDb();
    }

    /** Names the limit of a cell's model that its link to a user at this place breaks. */
    Optional<String> brokenLimit(PlacedCell cell, Terminal user, Position place) {
        boolean clear = trace(cell, user, arrangement.wrapAround().offset(cell.position(), place));
        return cell.tier().model().brokenLimit(path, clear);
    }

    /** Returns what an outdoor user receives with no shadowing, averaged in dB over the line-of-sight state. */
    double typicalDbm(PlacedCell cell, Position place, double heightM) {
        Position offset = arrangement.wrapAround().offset(cell.position(), place);
        path.aim(cell, offset, heightM, 0.5);
        double clear = probability(cell);
        double lossDb = clear * pathLossDb(cell, true) + (clear < 1 ? (1 - clear) * pathLossDb(cell, false) : 0);
        return cell.radiatedDbm(offset, path) - lossDb;
    }

    /** Points the path at a link and returns its line-of-sight state. */
    private boolean trace(PlacedCell cell, Terminal user, Position offset) {
        link.restart(RandomKey.derive(user.key().bits(), cell.site()));
        path.aim(cell, offset, user.heightM(), link.nextDouble());
        path.enter(user.shelter(), link.nextDouble());
        return draws.lineOfSight(cell, user, offset, link) <= probability(cell);
    }

    private double probability(PlacedCell cell) {
        return finite(cell, "line-of-sight probability", cell.tier().model().lineOfSightProbability(path));
    }

    private double pathLossDb(PlacedCell cell, boolean clear) {
        return finite(cell, "loss", cell.tier().model().lossDb(path, clear));
    }

    private double shadowingDb(PlacedCell cell, Terminal user, Position place, Position offset, boolean clear) {
        if (shadowing.type() == Shadowing.Type.NONE) {
            return 0;
        }
        Propagation model = cell.tier().model();
        double decorrelationM = model.decorrelationM(path, clear);
        if (!(decorrelationM > 0)) {
            throw refusal(cell, "correlation distance", decorrelationM);
        }
        double normal = draws.siteShadowing(cell, user, offset, decorrelationM, link);
        double shared = shadowing.siteCorrelation();
        if (shared > 0) {
            normal = Math.sqrt(1 - shared) * normal
                    + Math.sqrt(shared) * draws.commonShadowing(user, place, decorrelationM);
        }
        lastShadowing = normal;
        return normal * finite(cell, "shadowing", model.shadowingDb(path, clear));
    }

    private double finite(PlacedCell cell, String quantity, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(cell, quantity, value);
        }
        return value;
    }

    private InputException refusal(PlacedCell cell, String quantity, double value) {
        return new InputException(
                "propagation",
                String.format(
                        Locale.ROOT,
                        "%s gave a %s of %s at a ground distance of %.2f m",
                        cell.tier().modelName(),
                        quantity,
                        value,
                        path.groundDistanceM()));
    }
}
