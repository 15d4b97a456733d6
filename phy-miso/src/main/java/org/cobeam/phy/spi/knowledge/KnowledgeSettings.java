package org.cobeam.phy.spi.knowledge;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The {@code knowledge} section of a scenario: how well a cell knows its own channels. By default, perfectly. */
public record KnowledgeSettings(
        @Param(help = "Time between soundings. By default every slot.", unit = Unit.TIME, min = "1 us", max = "1000 s")
        @Nullable
        Long soundingPeriodNs,

        @Param(
                help = "Time from a sounding to its first use.",
                value = "0 ms",
                unit = Unit.TIME,
                min = "0 ms",
                max = "1000 s")
        long ageNs,

        @Param(
                help =
                        "SNR of the sounding over the link's mean downlink SNR. By default there is no estimation error.",
                unit = Unit.DECIBELS,
                min = "-100 dB",
                max = "100 dB")
        @Nullable
        Double pilotGainDb,

        @Param(
                help =
                        "How a cell learns its neighbours' users and gains: at once and for free, as Kim and Yang assume, or from messages.",
                value = "instant")
        Neighbours neighbours) {

    /** See {@link KnowledgeSettings#neighbours}. */
    public enum Neighbours {
        INSTANT,
        ANNOUNCED
    }

    public boolean announced() {
        return neighbours == Neighbours.ANNOUNCED;
    }

    /** Tells whether knowledge can be older than the slot. */
    public boolean lags() {
        return ageNs > 0 || soundingPeriodNs != null;
    }
}
