package org.cobeam.mac.spi.rlc;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** The {@code rlc} section of a scenario. */
public record RlcSettings(
        @Param(
                help = "acknowledged sends again what HARQ loses, and pays for headers. unacknowledged does neither.",
                value = "unacknowledged")
        Delivery type,

        @Param(
                help = "RLC and MAC headers of each packet, or piece of one, in a block; in acknowledged mode.",
                value = "6 B",
                unit = Unit.SIZE,
                min = "0 B",
                max = "1 kB")
        int headerBytes,

        @Param(
                help = "Time from the loss of a block until the cell has the status report that tells of it.",
                value = "15 ms",
                unit = Unit.TIME,
                min = "0 ms",
                max = "10 s")
        long statusDelayNs) {
    /** See {@link RlcSettings#type}. */
    public enum Delivery {
        UNACKNOWLEDGED,
        ACKNOWLEDGED
    }
}
