package org.cobeam.phy.spi.knowledge;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The {@code knowledge} section of a scenario: how well a cell knows its own channels. By default, perfectly. */
public record KnowledgeSettings(
        @Param(
                help =
                        "pilot: exact, or with the noise that pilot_gain gives. sounding: from users' uplink, as in TDD. codebook: from Type I reports, as in FDD.",
                value = "pilot")
        Method method,

        @Param(
                help = "Time between soundings, or codebook reports. By default every slot.",
                unit = Unit.TIME,
                min = "1 us",
                max = "1000 s")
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
        Neighbours neighbours,

        @Param(
                help = "Past soundings from which a cell predicts the channel; with 0 it takes the last one as it is.",
                value = "0",
                min = "0",
                max = "16")
        int prediction,

        @Param(help = "The sounding signal, for the method sounding.")
        UplinkSettings uplink,

        @Param(help = "How each antenna's receive chain differs from its transmit chain, after calibration.")
        Reciprocity reciprocity) {

    /** See {@link KnowledgeSettings#method}. */
    public enum Method {
        PILOT,
        SOUNDING,
        CODEBOOK
    }

    /** Normal errors, drawn once for each antenna of a cell. */
    public record Reciprocity(
            @Param(
                    help = "Standard deviation of the amplitude.",
                    value = "0 dB",
                    unit = Unit.DECIBELS,
                    min = "0 dB",
                    max = "10 dB")
            double amplitudeErrorDb,

            @Param(
                    help = "Standard deviation of the phase.",
                    value = "0 deg",
                    unit = Unit.ANGLE,
                    min = "0 deg",
                    max = "180 deg")
            double phaseErrorDeg) {
        public boolean exists() {
            return amplitudeErrorDb > 0 || phaseErrorDeg > 0;
        }
    }

    public KnowledgeSettings {
        if (pilotGainDb != null && method != Method.PILOT) {
            throw new InputException(
                    "pilot_gain", "belongs to the method pilot; the other methods work out their own errors");
        }
        if (method == Method.CODEBOOK && reciprocity.exists()) {
            throw new InputException(
                    "reciprocity", "does not apply to a codebook, which the user measures in the downlink");
        }
        if (method == Method.CODEBOOK && prediction > 0) {
            throw new InputException("prediction", "needs soundings; codebook reports carry no phase to predict from");
        }
    }

    /** Tells whether cells know their own channels without error or delay. */
    public boolean isPerfect() {
        return !lags() && !agesInSnapshots() && pilotGainDb == null && !reciprocity.exists();
    }

    /** Tells whether `rates` lets knowledge age. With the plain method pilot it does not. */
    public boolean agesInSnapshots() {
        return method != Method.PILOT || prediction > 0;
    }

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
