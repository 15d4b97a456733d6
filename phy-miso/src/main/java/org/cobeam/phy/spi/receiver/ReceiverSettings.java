package org.cobeam.phy.spi.receiver;

import org.cobeam.core.config.Param;

/** The {@code receiver} section of a scenario: how a user with several antennas combines them. */
public record ReceiverSettings(
        @Param(
                help = "irc (MMSE with interference rejection, TR 36.829), or mrc, which takes interference as white.",
                value = "irc")
        Filter type,

        @Param(
                help = "Samples from which irc estimates the covariance of the interference; at least `user_antennas`.",
                value = "16",
                min = "2",
                max = "1000000")
        int covarianceSamples) {
    /** See {@link ReceiverSettings#type}. */
    public enum Filter {
        IRC,
        MRC
    }
}
