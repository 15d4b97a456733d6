package org.cobeam.scenario.internal.engine;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.internal.MacSettings;
import org.cobeam.mac.internal.coord.BackhaulSettings;
import org.cobeam.mac.internal.coord.DirtyPaper;
import org.cobeam.scenario.internal.Settings;
import org.cobeam.scenario.internal.geometry.DeploymentSource;

/** Refuses, before any drop runs, settings whose parts do not fit together. */
final class Checks {
    private Checks() {}

    static void forPackets(Settings settings, DeploymentSource deployments) {
        MacSettings mac = settings.packets().mac();
        if (mac.streamsPerCell() > settings.antennas()) {
            throw new InputException("streams_per_cell", "can be at most `antennas`, which is " + settings.antennas());
        }
        mac.link().create().open(settings.carrier());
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
        }
        settings.packets().traffic().create().check(deployments.users());
    }

    /** Where cells differ in their number of users, this checks the mean; a drop that is far worse fails when it runs. */
    static void forSnapshots(Settings settings, DeploymentSource deployments) {
        int streams = Math.max(1, deployments.users() / deployments.cells());
        for (Choice<Scheme> scheme : settings.schemes()) {
            scheme(scheme, new ClusterShape(deployments.largestCluster(), settings.antennas(), streams));
        }
    }

    static void scheme(Choice<Scheme> scheme, ClusterShape shape) {
        try {
            scheme.create().check(shape);
        } catch (InputException e) {
            throw new InputException(
                    "schemes." + scheme.label() + (e.key().isEmpty() ? "" : "." + e.key()),
                    String.valueOf(e.getMessage()));
        }
    }
}
