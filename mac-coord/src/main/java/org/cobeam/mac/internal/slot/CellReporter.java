package org.cobeam.mac.internal.slot;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.mac.UserState;
import org.cobeam.mac.internal.backhaul.UserMeasures;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.spi.scheduling.ClusterScheduling;
import org.cobeam.phy.spi.beam.Vectors;

/** Makes a cell's report to a cluster scheduler, from what that cell knows. */
final class CellReporter {
    private final Radio radio;
    private final ClusterScheduling scheduling;
    private final boolean weighted;
    private final double[] channel;

    CellReporter(Radio radio, ClusterScheduling scheduling, boolean weighted) {
        this.radio = radio;
        this.scheduling = scheduling;
        this.weighted = weighted;
        channel = radio.model().layout().allocate(1);
    }

    /** Reports on the users with data of the cell that is number {@code index} in its cluster. */
    List<UserMeasures> report(MacCell cell, int index) {
        List<UserMeasures> report = new ArrayList<>();
        for (UserState user : cell.users()) {
            double meanSnr = radio.links().meanSnr(cell.id(), user.id()) + Double.MIN_NORMAL;
            double[] fades = new double[cell.subbands()];
            for (int subband = 0; subband < fades.length; subband++) {
                radio.knowledge().read(cell.id(), user.id(), subband, channel, 0);
                fades[subband] = Vectors.power(channel, 0, channel.length) / (radio.antennas() * meanSnr);
            }
            report.add(UserMeasures.rounded(
                    user.id(),
                    weighted ? weight(cell, index, user) : 1,
                    user.averageBps(),
                    (double) user.queuedBytes(),
                    radio.knowledge().errorPower(cell.id(), user.id()) / meanSnr,
                    fades));
        }
        return report;
    }

    private double weight(MacCell cell, int index, UserState user) {
        double weight = scheduling.weight(index, user);
        if (weight < 0) {
            throw new IllegalStateException("the scheduler gave user " + user.id() + " the negative weight " + weight);
        }
        return Double.isNaN(weight) ? cell.weightOnRecord(user) : weight;
    }
}
