package org.cobeam.scenario.internal.propagation;

import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortPattern;

/** The pattern of each of a cell's antennas, before any beamforming. */
@Kind("antenna")
public interface Antenna {
    /**
     * Returns the gain in dBi.
     *
     * @param zenithDeg 90 at the horizon, and more downward
     * @param azimuthDeg from the boresight, −180 to 180
     */
    double gainDb(double zenithDeg, double azimuthDeg);

    /** Tells whether the gain depends on the direction. */
    boolean directional();

    /** Returns this antenna as the port of a panel that faces a bearing, anticlockwise from east. */
    Mount mount(double bearingDeg);

    /** Returns this antenna with another electrical tilt below the horizon. One that cannot be steered stays as it is. */
    default Antenna withTilt(double tiltDeg) {
        return this;
    }

    /** The same gain in every direction. */
    @Component(name = "omni", help = "The same gain in every direction.")
    record Omni(
            @Param(
                    help = "Gain over an isotropic antenna.",
                    value = "5 dB",
                    unit = Unit.DECIBELS,
                    min = "-30 dB",
                    max = "40 dB")
            double gainDb)
            implements Antenna {
        @Override
        public double gainDb(double zenithDeg, double azimuthDeg) {
            return gainDb;
        }

        @Override
        public boolean directional() {
            return false;
        }

        @Override
        public Mount mount(double bearingDeg) {
            return new Mount(PortPattern.omni(gainDb), bearingDeg);
        }
    }

    /** A column of the elements of TR 38.901 Table 7.3-1, half a wavelength apart and tilted by phase (7.3.1). */
    @Component(name = "sector", help = "A tilted column of TR 38.901 elements, each 65 degrees wide.")
    record Sector(
            @Param(
                    help = "Peak gain of one element over an isotropic antenna.",
                    value = "8 dB",
                    unit = Unit.DECIBELS,
                    min = "-30 dB",
                    max = "40 dB")
            double elementGainDb,

            @Param(help = "Elements in the column.", value = "10", min = "1", max = "64")
            int elements,

            @Param(
                    help = "Electrical tilt below the horizon.",
                    value = "12 deg",
                    unit = Unit.ANGLE,
                    min = "-90 deg",
                    max = "90 deg")
            double tiltDeg)
            implements Antenna {
        private static final double BEAMWIDTH_DEG = 65;
        private static final double FRONT_TO_BACK_DB = 30;
        private static final double DEEPEST_NULL = 1e-10;

        @Override
        public double gainDb(double zenithDeg, double azimuthDeg) {
            double vertical = (zenithDeg - 90) / BEAMWIDTH_DEG;
            double horizontal = azimuthDeg / BEAMWIDTH_DEG;
            double fallDb = Math.min(FRONT_TO_BACK_DB, 12 * (vertical * vertical + horizontal * horizontal));
            return elementGainDb - fallDb + Decibels.fromRatio(Math.max(columnGain(zenithDeg), DEEPEST_NULL));
        }

        @Override
        public boolean directional() {
            return true;
        }

        @Override
        public Mount mount(double bearingDeg) {
            return new Mount(new PortPattern(elementGainDb, true, elements, tiltDeg), bearingDeg);
        }

        @Override
        public Sector withTilt(double otherTiltDeg) {
            return new Sector(elementGainDb, elements, otherTiltDeg);
        }

        /** Returns |Σ exp(jπm(cos θ − cos θt))|² / M in closed form. */
        private double columnGain(double zenithDeg) {
            double halfStep = Math.PI / 2 * (Math.cos(Math.toRadians(zenithDeg)) + Math.sin(Math.toRadians(tiltDeg)));
            double sine = Math.sin(halfStep);
            double amplitude = Math.abs(sine) < 1e-9 ? elements : Math.sin(elements * halfStep) / sine;
            return amplitude * amplitude / elements;
        }
    }
}
