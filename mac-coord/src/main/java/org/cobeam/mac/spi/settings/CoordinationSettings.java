package org.cobeam.mac.spi.settings;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The {@code coordination} section of a scenario. */
public record CoordinationSettings(
        @Param(
                help = "Time between rounds, rounded up to whole slots.",
                value = "5 ms",
                unit = Unit.TIME,
                min = "1 us",
                max = "1000 s")
        long periodNs,

        @Param(
                help = "What a decision maximises: rates weighted by the schedulers, or their plain sum.",
                value = "weighted")
        Objective objective,

        @Param(
                help = "Messages that arrive later than this after the start of their round are ignored.",
                value = "150 ms",
                unit = Unit.TIME,
                min = "0 ms",
                max = "10 s")
        long deadlineNs,

        @Param(
                help =
                        "How long a cell uses a decision if no newer one comes. By default one period; a cluster scheduler's plan holds for four, or for good if it rests on no reports.",
                unit = Unit.TIME,
                min = "1 us",
                max = "1000 s")
        @Nullable
        Long validityNs) {

    /** What a decision maximises. */
    public enum Objective {
        WEIGHTED,
        SUM_RATE
    }
}
