package org.cobeam.phy.spi.array;

/** A direction as a turned and tilted panel sees it (TR 38.901 7.1.3, with no slant). It is aimed again for each path. */
public final class LocalDirection {
    private static final double TURNS_PER_DEG = 1.0 / 360;

    private double tiltDeg;
    private boolean tilted;
    private double cosTilt = 1;
    private double sinTilt;
    private double zenithDeg;
    private double azimuthDeg;
    private double x;
    private double z;
    private double cosTwist = 1;
    private double sinTwist;

    /** Tilts the panel below the horizon. */
    public void tilt(double newTiltDeg) {
        if (newTiltDeg != tiltDeg) {
            tiltDeg = newTiltDeg;
            tilted = tiltDeg != 0;
            cosTilt = Math.cos(Math.toRadians(tiltDeg));
            sinTilt = Math.sin(Math.toRadians(tiltDeg));
            cosTwist = 1;
            sinTwist = 0;
        }
    }

    /** Takes a zenith of 0 to 180, and an azimuth from the panel's bearing. */
    public void aim(double globalZenithDeg, double fromBearingDeg) {
        zenithDeg = globalZenithDeg;
        azimuthDeg = fromBearingDeg;
        if (tilted) {
            lean();
        }
    }

    /** Returns the direction's part along the panel's rows. */
    public double y() {
        return Turns.sin(zenithDeg * TURNS_PER_DEG) * Turns.sin(azimuthDeg * TURNS_PER_DEG);
    }

    /** Returns the direction's part up the panel's columns. */
    public double z() {
        return tilted ? z : Turns.cos(zenithDeg * TURNS_PER_DEG);
    }

    /** Returns cos ψ, where ψ turns the panel's polarisation into the global one (7.1-15). */
    public double cosTwist() {
        return cosTwist;
    }

    /** Returns sin ψ. */
    public double sinTwist() {
        return sinTwist;
    }

    /** Returns the field of a port that feeds so many copies of a pattern side by side. */
    public double field(PortPattern pattern, int portColumns) {
        double column = tilted && pattern.directional()
                ? pattern.field(
                        Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, z)))), Math.toDegrees(Math.atan2(y(), x)))
                : pattern.field(zenithDeg, azimuthDeg - 360 * Math.rint(azimuthDeg * TURNS_PER_DEG));
        return portColumns == 1 ? column : column * PortPattern.lineField(portColumns, y());
    }

    private void lean() {
        double sinZenith = Turns.sin(zenithDeg * TURNS_PER_DEG);
        double cosZenith = Turns.cos(zenithDeg * TURNS_PER_DEG);
        double cosAzimuth = Turns.cos(azimuthDeg * TURNS_PER_DEG);
        x = cosTilt * sinZenith * cosAzimuth - sinTilt * cosZenith;
        z = sinTilt * sinZenith * cosAzimuth + cosTilt * cosZenith;
        double along = cosTilt * sinZenith - sinTilt * cosZenith * cosAzimuth;
        double across = sinTilt * Turns.sin(azimuthDeg * TURNS_PER_DEG);
        double length = Math.sqrt(along * along + across * across);
        cosTwist = length == 0 ? 1 : along / length;
        sinTwist = length == 0 ? 0 : across / length;
    }
}
