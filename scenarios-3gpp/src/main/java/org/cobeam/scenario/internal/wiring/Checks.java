package org.cobeam.scenario.internal.wiring;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.DirtyPaper;
import org.cobeam.mac.spi.settings.BackhaulSettings;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/** Refuses, before any drop runs, settings whose parts do not fit together. */
public final class Checks {
    private Checks() {}

    public static void forPackets(Settings settings, DeploymentSource deployments, Composition seams) {

        MacSettings mac = settings.packets().mac();
        if (mac.streamsPerCell() > settings.antennas()) {
            throw new InputException("streams_per_cell", "can be at most `antennas`, which is " + settings.antennas());
        }
        mac.check(settings.carrier(), seams.radio().knowledge().overheadElements());
        for (BackhaulSettings.Outage outage : mac.backhaul().outages()) {
            if (outage.cell() != null && outage.cell() >= deployments.cells()) {
                throw new InputException(
                        "backhaul.outages",
                        "there is no cell " + outage.cell() + "; cells run from 0 to " + (deployments.cells() - 1));
            }
        }
        boolean moving = settings.geometry().speedMps().isPresent();
        int streams = moving ? mac.streamsPerCell() : Math.min(mac.streamsPerCell(), deployments.mostUsersInCell());
        for (Choice<Scheme> scheme : settings.schemes()) {
            if (scheme.create() instanceof DirtyPaper) {
                throw new InputException(
                        "schemes." + scheme.label(),
                        scheme.type() + " is a rate bound that no link reaches; use it with `rates` or `beams`");
            }
            scheme(scheme, new ClusterShape(deployments.largestCluster(), settings.antennas(), Math.max(1, streams)));
            if (scheme.create() instanceof ClusterScheduler scheduler) {
                below(
                        "schemes." + scheme.label(),
                        () -> scheduler.checkSubbands(settings.carrier().subbands()));
            }
        }
        settings.packets().traffic().create().check(deployments.users());
    }

    /** Where cells differ in their number of users, this checks the mean; a drop that is far worse fails when it runs. */
    public static void forSnapshots(Settings settings, DeploymentSource deployments) {
        settings.schemes().forEach(scheme -> suitsSnapshots(scheme, "schemes." + scheme.label()));

        int streams = Math.max(1, deployments.users() / deployments.cells());
        for (Choice<Scheme> scheme : settings.schemes()) {
            scheme(scheme, new ClusterShape(deployments.largestCluster(), settings.antennas(), streams));
        }
    }

    private static void scheme(Choice<Scheme> scheme, ClusterShape shape) {
        scheme(scheme, shape, "schemes." + scheme.label());
    }

    /** Refuses a scheme that a snapshot would reduce to its beams. */
    public static void suitsSnapshots(Choice<Scheme> scheme, String path) {
        if (scheme.create() instanceof ClusterScheduler) {
            throw new InputException(
                    path,
                    scheme.type()
                            + " schedules users over slots and subbands, but a snapshot serves everyone at once; use it with `run`");
        }
    }

    /** Runs a scheme's own check, and gives any mistake a key below {@code path}. */
    public static void scheme(Choice<Scheme> scheme, ClusterShape shape, String path) {
        below(path, () -> scheme.create().check(shape));
    }

    private static void below(String path, Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            throw new InputException(path + (e.key().isEmpty() ? "" : "." + e.key()), String.valueOf(e.getMessage()));
        }
    }
}
