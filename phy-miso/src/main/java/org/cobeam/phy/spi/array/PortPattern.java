package org.cobeam.phy.spi.array;

/**
 * What one port radiates: a column of elements half a wavelength apart, tilted by phase (TR 38.901 7.3.1).
 *
 * @param sectored whether an element has the pattern of Table 7.3-1, or else the same gain all round
 * @param tiltDeg the electrical tilt below the horizon
 */
public record PortPattern(double elementGainDb, boolean sectored, int elements, double tiltDeg) {
    public static final PortPattern ISOTROPIC = omni(0);

    private static final double BEAMWIDTH_DEG = 65;
    private static final double FRONT_TO_BACK_DB = 30;
    private static final double NEPERS_PER_DB = Math.log(10) / 20;

    public static PortPattern omni(double gainDb) {
        return new PortPattern(gainDb, false, 1, 0);
    }

    /** Tells whether the field depends on the direction. */
    public boolean directional() {
        return sectored || elements > 1;
    }

    /** Returns the field, whose square is the gain, at a zenith and an azimuth (−180 to 180) in the panel's own axes. */
    public double field(double zenithDeg, double azimuthDeg) {
        double vertical = (zenithDeg - 90) * (1 / BEAMWIDTH_DEG);
        double horizontal = azimuthDeg * (1 / BEAMWIDTH_DEG);
        double fallDb = sectored ? 12 * (vertical * vertical + horizontal * horizontal) : 0;
        double element = Math.exp(NEPERS_PER_DB * (elementGainDb - Math.min(FRONT_TO_BACK_DB, fallDb)));
        return elements == 1
                ? element
                : element * lineField(elements, Turns.cos(zenithDeg * (1.0 / 360)) + Turns.sin(tiltDeg * (1.0 / 360)));
    }

    /** Returns Σ exp(jπ·m·u)/√M over M elements that are counted from their centre, which makes the sum real. */
    public static double lineField(int count, double u) {
        double sine = Turns.sin(u / 4);
        double sum = Math.abs(sine) < 1e-6
                ? count * Turns.cos(count * u / 4) / Turns.cos(u / 4)
                : Turns.sin(count * u / 4) / sine;
        return sum / Math.sqrt(count);
    }
}
