package org.cobeam.phy.spi.receiver;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** The {@code transmitter} section of a scenario. */
public record TransmitterSettings(
        @Param(
                help =
                        "Error vector magnitude: each antenna adds noise of this squared times its power. TS 38.104 allows 3.5 % for 256QAM.",
                value = "0",
                unit = Unit.SHARE,
                min = "0",
                max = "1")
        double evm) {}
