package org.cobeam.phy.spi.knowledge;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** The sounding signal. Its power is min(max_power, target + 10 lg(bandwidth / 180 kHz) + compensation × loss) (TS 38.213 7.3.1). */
public record UplinkSettings(
        @Param(help = "Largest power of a user.", value = "23 dBm", unit = Unit.POWER, min = "-60 dBm", max = "100 dBm")
        double maxPowerDbm,

        @Param(
                help = "P0 of the power control, for 180 kHz.",
                value = "-80 dBm",
                unit = Unit.POWER,
                min = "-200 dBm",
                max = "100 dBm")
        double targetDbm,

        @Param(
                help = "Share of the loss to its own cell, in dB, that a user makes up for.",
                value = "0.8",
                min = "0",
                max = "1")
        double compensation,

        @Param(
                help = "Noise figure of a cell's receiver.",
                value = "5 dB",
                unit = Unit.DECIBELS,
                min = "0 dB",
                max = "50 dB")
        double noiseFigureDb,

        @Param(
                help = "What the estimator gains over noise and over other users' sequences.",
                value = "9 dB",
                unit = Unit.DECIBELS,
                min = "0 dB",
                max = "60 dB")
        double processingGainDb,

        @Param(
                help = "Users that can sound without disturbing each other; 16 fit in an OFDM symbol.",
                value = "32",
                min = "1",
                max = "192")
        int resources) {}
