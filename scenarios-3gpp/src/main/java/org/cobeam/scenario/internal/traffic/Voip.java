package org.cobeam.scenario.internal.traffic;

import org.cobeam.config.spi.Source;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.UserTraffic;

/** The VoIP model of TR 36.889 Annex A: a user is satisfied if its 98th-percentile delay is within the budget. */
@Component(name = "voip", help = "A small voice frame at fixed intervals, with a delay budget.")
public record Voip(
        @Param(help = "Size of a voice packet.", value = "60 B", unit = Unit.SIZE, min = "1 B", max = "1 MB")
        int packetSizeBytes,

        @Param(help = "Time between packets.", value = "20 ms", unit = Unit.TIME, min = "1 us")
        long intervalNs,

        @Param(
                help = "Delay that more than 98 % of packets must keep.",
                value = "50 ms",
                unit = Unit.TIME,
                min = "1 us",
                max = "1000 s")
        long delayBudgetNs)
        implements UserTraffic {
    @Override
    public Source open(Flow flow) {
        flow.delayTarget("voip", delayBudgetNs, 0.98);
        return Arrivals.periodic(
                flow.random(),
                (double) intervalNs,
                timeNs -> flow.offerFrame(timeNs, packetSizeBytes, packetSizeBytes));
    }
}
