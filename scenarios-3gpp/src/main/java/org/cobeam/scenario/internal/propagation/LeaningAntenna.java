package org.cobeam.scenario.internal.propagation;

import org.cobeam.phy.spi.array.Mount;

/** An antenna whose panel leans forward: the mechanical downtilt of TR 38.901 7.1.4. */
public record LeaningAntenna(Antenna upright, double downtiltDeg) implements Antenna {
    @Override
    public double gainDb(double zenithDeg, double azimuthDeg) {
        double zenith = Math.toRadians(zenithDeg);
        double azimuth = Math.toRadians(azimuthDeg);
        double lean = Math.toRadians(downtiltDeg);
        double ahead = Math.sin(zenith) * Math.cos(azimuth);
        double aside = Math.sin(zenith) * Math.sin(azimuth);
        double panelAhead = ahead * Math.cos(lean) - Math.cos(zenith) * Math.sin(lean);
        double panelUp = ahead * Math.sin(lean) + Math.cos(zenith) * Math.cos(lean);
        return upright.gainDb(
                Math.toDegrees(Math.atan2(Math.hypot(panelAhead, aside), panelUp)),
                Math.toDegrees(Math.atan2(aside, panelAhead)));
    }

    @Override
    public boolean directional() {
        return upright.directional();
    }

    @Override
    public Mount mount(double bearingDeg) {
        return new Mount(upright.mount(bearingDeg).pattern(), bearingDeg, downtiltDeg);
    }
}
