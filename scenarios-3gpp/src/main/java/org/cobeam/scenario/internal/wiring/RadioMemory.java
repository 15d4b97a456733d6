package org.cobeam.scenario.internal.wiring;

import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/** Estimates the memory that channel knowledge and receivers take in one drop. */
public record RadioMemory(Settings settings, DeploymentSource deployments) {
    /** The headers and fields of a few small objects. */
    private static final int OBJECT_BYTES = 128;

    private static final int COMPLEX_BYTES = 2 * Double.BYTES;

    /** Returns how many readers of the true channels a scheme has. Knowledge that can be old has its own. */
    public int channelSources() {
        return settings.knowledge().lags() || settings.knowledge().agesInSnapshots() ? 2 : 1;
    }

    public double bytes(int subbands) {
        return estimateBytes(subbands) + deployments.users() * receiverBytes(subbands);
    }

    /** A cell keeps estimates of its cluster's users, whom handovers can bring from anywhere. */
    private double estimateBytes(int subbands) {
        KnowledgeSettings knowledge = settings.knowledge();
        if (knowledge.isPerfect()) {
            return 0;
        }
        int cellsOfUser =
                settings.geometry().speedMps().isPresent() ? deployments.cells() : deployments.largestCluster();
        double linkBytes = OBJECT_BYTES
                + (double) Math.max(1, knowledge.prediction()) * subbands * settings.antennas() * COMPLEX_BYTES;
        return deployments.users() * (cellsOfUser * linkBytes + (double) deployments.cells() * Long.BYTES);
    }

    /** A user's link from the cell at hand, and with several antennas its covariance and each subband's combiners. */
    private double receiverBytes(int subbands) {
        double rows = settings.userAntennas();
        double linkBytes = rows * settings.antennas() * COMPLEX_BYTES;
        return rows == 1
                ? linkBytes
                : linkBytes + OBJECT_BYTES + (rows + 1) * (rows + channelSources() * subbands) * COMPLEX_BYTES;
    }
}
