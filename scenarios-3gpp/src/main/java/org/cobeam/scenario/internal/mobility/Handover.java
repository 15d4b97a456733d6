package org.cobeam.scenario.internal.mobility;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** The {@code handover} section: event A3 of TS 38.331 5.5.4.4, on the mean received power plus each cell's bias. */
public record Handover(
        @Param(
                help = "How much stronger than the serving cell a neighbour must be.",
                value = "3 dB",
                unit = Unit.DECIBELS,
                min = "0 dB",
                max = "200 dB")
        double hysteresisDb,

        @Param(
                help = "How long the neighbour must stay that much stronger.",
                value = "160 ms",
                unit = Unit.TIME,
                min = "0 ms")
        long timeToTriggerNs) {}
