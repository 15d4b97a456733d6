package org.cobeam.scenario.spi.settings;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The scenario keys that say how many drops to run and what to report of them. */
public record CampaignSettings(
        @Param(
                help = "Independent drops at each sweep point; with `stop`, the most to run.",
                value = "20",
                min = "1",
                max = "1000000000")
        int drops,

        @Param(help = "Ends a sweep point early, once the intervals of one metric are narrow enough.") @Nullable
        Stop stop,

        @Param(help = "The label of the scheme that paired differences refer to; by default the first scheme.")
        @Nullable
        String baseline,

        @Param(
                help = "In `rates`, how many of the first drops list their users in users.csv.",
                value = "500",
                min = "0")
        int sampledDrops) {

    /** A target for the 95 % interval of one metric, which every scheme must meet. */
    public record Stop(
            @Param(help = "The metric to watch; by default the rate or throughput of a cell.") @Nullable
            String metric,

            @Param(help = "The largest half-width, in the metric's unit.", min = "0") @Nullable
            Double ci95,

            @Param(
                    help = "The largest half-width, as a share of the mean.",
                    unit = Unit.SHARE,
                    min = "0",
                    max = "1",
                    key = "relative_ci95")
            @Nullable
            Double relativeCi95,

            @Param(help = "The fewest drops, so that a lucky start does not end the point.", value = "10", min = "2")
            int minDrops) {
        public Stop {
            if ((ci95 == null) == (relativeCi95 == null)) {
                throw new InputException("give one target: ci95 (in the metric's unit) or relative_ci95 (such as 1 %)");
            }
        }
    }
}
