package org.cobeam.scenario.internal.traffic;

import org.cobeam.config.spi.Source;
import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.UserTraffic;

/** The video model of TR 38.838 5.1.1: a user is satisfied if more than 99 % of its frames are within the budget. */
@Component(name = "xr", help = "XR or cloud-gaming video: frames of random size with jitter and a delay budget.")
public record XrVideo(
        @Param(
                help = "Mean rate of each user's video.",
                value = "30 Mbit/s",
                unit = Unit.DATA_RATE,
                min = "1 kbit/s",
                max = "100 Gbit/s")
        double rateBps,

        @Param(help = "Frames a second.", value = "60 /s", unit = Unit.PER_SECOND, min = "1 /s", max = "1000 /s")
        double frameRatePerS,

        @Param(
                help = "Standard deviation of a frame's arrival time, cut off at twice this.",
                value = "2 ms",
                unit = Unit.TIME,
                min = "0 ms",
                max = "1 s")
        long jitterNs,

        @Param(
                help = "Delay that more than 99 % of frames must keep.",
                value = "15 ms",
                unit = Unit.TIME,
                min = "1 us",
                max = "1000 s")
        long delayBudgetNs,

        @Param(
                help = "Size of the packets that a frame is cut into.",
                value = "1500 B",
                unit = Unit.SIZE,
                min = "1 B",
                max = "1 GB")
        int packetSizeBytes)
        implements UserTraffic {
    private static final double SIZE_DEVIATION = 0.105;
    private static final double SIZE_LIMIT = 0.5;

    @Override
    public Source open(Flow flow) {
        flow.delayTarget("xr", delayBudgetNs, 0.99);
        double meanBytes = rateBps / Byte.SIZE / frameRatePerS;
        double gapNs = 1e9 / frameRatePerS;
        RandomStream random = flow.random();
        return new Source() {
            private double nominalNs = 2.0 * jitterNs + random.nextDouble() * gapNs;
            private double nextNs = jittered();

            @Override
            public void offerUntil(long nowNs) {
                while (nextNs <= (double) nowNs) {
                    double bytes =
                            meanBytes * (1 + SIZE_DEVIATION * truncatedNormal(random, SIZE_LIMIT / SIZE_DEVIATION));
                    flow.offerFrame((long) nextNs, Math.max(1, Math.round(bytes)), packetSizeBytes);
                    nominalNs += gapNs;
                    nextNs = Math.max(nextNs, jittered());
                }
            }

            private double jittered() {
                return nominalNs + jitterNs * truncatedNormal(random, 2);
            }
        };
    }

    private static double truncatedNormal(RandomStream random, double limit) {
        double value;
        do {
            value = random.nextGaussian();
        } while (Math.abs(value) > limit);
        return value;
    }
}
