package org.cobeam.phy.spi.path;

import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.LocalDirection;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.array.Turns;

/**
 * What each path gives between each user antenna and each port: F_userᵀ·M·F_cell·exp(j2π(r_A·x_user + r_D·x_cell)/λ), as in
 * TR 38.901 7.5-22 with polarisation model 2. One thread uses an instance at a time.
 */
public final class ArrayResponse {
    private static final double SLANT = Math.sqrt(0.5);

    private final Antennas antennas;
    private final PortGrid grid;
    private final int userFields;
    private final LocalDirection departure = new LocalDirection();
    private final LocalDirection arrival = new LocalDirection();
    /** The path in hand between the arrays' centres, [user polarisation][cell polarisation][re, im]. */
    private final double[] couplings = new double[8];
    /** Its phase at each place of the panel, [column][row][re, im]. */
    private final double[] steering;

    public ArrayResponse(Antennas antennas) {
        this.antennas = antennas;
        grid = antennas.ports();
        userFields = Math.min(2, antennas.userAntennas());
        arrival.tilt(userFields == 1 ? 0 : antennas.settings().userTiltDeg());
        steering = new double[2 * grid.columns() * grid.rows()];
    }

    /** Returns the power of an entry, summed over the paths and averaged over user antennas and ports. */
    public double meanGain(Paths paths, Mount mount, double userBearingDeg) {
        double sum = 0;
        for (int path = 0; path < paths.count(); path++) {
            float[] given = paths.entries(path);
            sum += given != null ? meanPower(given) : couple(paths, path, mount, userBearingDeg);
        }
        return sum;
    }

    /** Writes one path's entries, [user antenna][port][re, im], and returns its part of {@link #meanGain}. */
    public double entries(Paths paths, int path, Mount mount, double userBearingDeg, float[] out, int first) {
        float[] given = paths.entries(path);
        if (given != null) {
            System.arraycopy(given, 0, out, first, given.length);
            return meanPower(given);
        }
        double power = couple(paths, path, mount, userBearingDeg);
        steer(mount);
        int userPlaces = antennas.userAntennas() / userFields;
        // The two places of a user's array lie a quarter of a wavelength either side of its centre.
        double placeRe = userPlaces == 1 ? 1 : Turns.cos(arrival.y() / 4);
        double placeIm = userPlaces == 1 ? 0 : Turns.sin(arrival.y() / 4);
        int at = first;
        for (int field = 0; field < userFields; field++) {
            for (int place = 0; place < userPlaces; place++) {
                placeIm = -placeIm;
                for (int slant = 0; slant < grid.polarisations(); slant++) {
                    int from = 4 * field + 2 * slant;
                    double re = couplings[from] * placeRe - couplings[from + 1] * placeIm;
                    double im = couplings[from] * placeIm + couplings[from + 1] * placeRe;
                    for (int i = 0; i < steering.length; i += 2, at += 2) {
                        out[at] = (float) (re * steering[i] - im * steering[i + 1]);
                        out[at + 1] = (float) (re * steering[i + 1] + im * steering[i]);
                    }
                }
            }
        }
        return power;
    }

    private double meanPower(float[] entries) {
        double sum = 0;
        for (double part : entries) {
            sum += part * part;
        }
        return sum / antennas.entries();
    }

    private double couple(Paths paths, int path, Mount mount, double userBearingDeg) {
        departure.tilt(antennas.tiltDeg(mount));
        departure.aim(paths.departureZenithDeg(path), paths.departureAzimuthDeg(path) - mount.bearingDeg());
        arrival.aim(paths.arrivalZenithDeg(path), paths.arrivalAzimuthDeg(path) - userBearingDeg);
        double field = departure.field(mount.pattern(), antennas.settings().portColumns());
        double cos = field * departure.cosTwist();
        double sin = field * departure.sinTwist();
        double power = 0;
        for (int slant = 0; slant < grid.polarisations(); slant++) {
            double sign = 1 - 2 * slant;
            double theta = grid.polarisations() == 1 ? cos : SLANT * (cos - sign * sin);
            double phi = grid.polarisations() == 1 ? sin : SLANT * (sin + sign * cos);
            double thetaRe = paths.gainRe(path, 0, 0) * theta + paths.gainRe(path, 0, 1) * phi;
            double thetaIm = paths.gainIm(path, 0, 0) * theta + paths.gainIm(path, 0, 1) * phi;
            double phiRe = paths.gainRe(path, 1, 0) * theta + paths.gainRe(path, 1, 1) * phi;
            double phiIm = paths.gainIm(path, 1, 0) * theta + paths.gainIm(path, 1, 1) * phi;
            for (int userField = 0; userField < userFields; userField++) {
                double alongTheta = userField == 0 ? arrival.cosTwist() : -arrival.sinTwist();
                double alongPhi = userField == 0 ? arrival.sinTwist() : arrival.cosTwist();
                double re = alongTheta * thetaRe + alongPhi * phiRe;
                double im = alongTheta * thetaIm + alongPhi * phiIm;
                couplings[4 * userField + 2 * slant] = re;
                couplings[4 * userField + 2 * slant + 1] = im;
                power += re * re + im * im;
            }
        }
        return power / (userFields * grid.polarisations());
    }

    /** Goes from one place to the next by a product, which is cheaper than a sine and a cosine. */
    private void steer(Mount mount) {
        double columnTurns = antennas.columnSpacing() * departure.y();
        double rowTurns = grid.rows() == 1 ? 0 : antennas.rowSpacing(mount.pattern()) * departure.z();
        double cornerTurns = -0.5 * ((grid.columns() - 1) * columnTurns + (grid.rows() - 1) * rowTurns);
        steering[0] = Turns.cos(cornerTurns);
        steering[1] = Turns.sin(cornerTurns);
        int column = 2 * grid.rows();
        if (grid.rows() > 1) {
            continueSteering(rowTurns, 2, column);
        }
        continueSteering(columnTurns, column, steering.length);
    }

    private void continueSteering(double turns, int stride, int end) {
        double re = Turns.cos(turns);
        double im = Turns.sin(turns);
        for (int at = stride; at < end; at += 2) {
            steering[at] = steering[at - stride] * re - steering[at - stride + 1] * im;
            steering[at + 1] = steering[at - stride] * im + steering[at - stride + 1] * re;
        }
    }
}
