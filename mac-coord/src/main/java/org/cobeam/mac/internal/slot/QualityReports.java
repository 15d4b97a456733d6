package org.cobeam.mac.internal.slot;

import java.util.List;
import java.util.stream.Stream;
import org.cobeam.mac.internal.harq.CellExperience;
import org.cobeam.mac.internal.harq.LinkLayer;
import org.cobeam.mac.spi.Radio;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.Vectors;

/** Times the users' channel quality reports: when they are measured, and when they reach the cells. */
final class QualityReports {
    private final Radio radio;
    private final LinkLayer.Reporting reporting;
    private final List<MacUser> users;
    private final List<CellExperience> experiences;
    private final double[] channel;
    private long oldestUnderWaySlot;

    QualityReports(MacContext context, List<MacUser> users) {
        this.users = users;
        radio = context.radio();
        reporting = context.link().reporting();
        experiences = Stream.generate(CellExperience::new)
                .limit(radio.links().cells())
                .toList();
        channel = new ChannelLayout(radio.antennas()).allocate(1);
    }

    /** Tells whether a downlink slot is the last before a report. Users who are not served measure interference in it. */
    boolean listenIn(long slot) {
        long next = slot + 1;
        while (next % reporting.periodSlots() != 0 && !radio.carrier().isDownlink(next)) {
            next++;
        }
        return next % reporting.periodSlots() == 0;
    }

    /** Makes the reports that are due in a slot, and hands over those that have arrived by then. */
    void exchange(long slot) {
        // In this order, one link lies near the next in memory.
        for (int subband = 0; subband < radio.carrier().subbands() && slot % reporting.periodSlots() == 0; subband++) {
            for (int i = 0; i < users.size(); i++) {
                MacUser user = users.get(i);
                radio.combined().read(user.cell, i, subband, channel, 0);
                user.adaptation.measure(slot, subband, Vectors.power(channel, 0, channel.length));
            }
        }
        for (; reporting.arrivalSlot(oldestUnderWaySlot) <= slot; oldestUnderWaySlot += reporting.periodSlots()) {
            for (int i = 0; i < users.size(); i++) {
                MacUser user = users.get(i);
                user.adaptation.receiveReport(oldestUnderWaySlot, user.position >= 0, experiences.get(user.cell));
            }
        }
    }
}
