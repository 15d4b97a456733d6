package org.cobeam.phy.spi.array;

/**
 * The arrays at both ends of a link (TR 38.901 7.3). A panel lies in its own y–z plane about its centre and faces +x;
 * columns count along +y and rows along +z. A user has isotropic elements: a vertical one, a vertical and a horizontal one
 * in one place, or two such pairs half a wavelength apart along y, numbered by polarisation and then by place.
 */
public record Antennas(ArraySettings settings, PortGrid ports, int userAntennas) {
    public static Antennas of(ArraySettings settings, int antennas, int userAntennas) {
        return new Antennas(settings, settings.grid(antennas), userAntennas);
    }

    /** Returns the complex numbers of one link on one subband, [user antenna][port]. */
    public int entries() {
        return userAntennas * ports.ports();
    }

    /** Returns the wavelengths between columns of ports. */
    public double columnSpacing() {
        Double given = settings.columnSpacing();
        return given != null ? given : 0.5 * settings.portColumns();
    }

    /** Returns the wavelengths between rows of ports. */
    public double rowSpacing(PortPattern pattern) {
        Double given = settings.rowSpacing();
        return given != null ? given : 0.5 * pattern.elements();
    }

    /** Tells whether either end has two polarisations, so that a link's mean gain does not depend on their slant. */
    public boolean crossPolar() {
        return ports.polarisations() == 2 || userAntennas > 1;
    }

    /** Returns a panel's whole mechanical tilt. */
    public double tiltDeg(Mount mount) {
        return settings.tiltDeg() + mount.leanDeg();
    }
}
