package org.cobeam.phy.internal.channel.paths;

import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.path.Paths;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;

/** TR 38.901 7.5-22 as it is written, element by element, with rotation matrices and in double precision. */
final class PlainPaths {
    private PlainPaths() {}

    /** Returns H, [user antenna, port], of one path, turned by a further phase. */
    static ZMatrixRMaj of(Paths paths, int path, Antennas antennas, Mount mount, double userBearingDeg, double turns) {
        ZMatrixRMaj gain = new ZMatrixRMaj(2, 2);
        for (int i = 0; i < 4; i++) {
            gain.set(i / 2, i % 2, paths.gainRe(path, i / 2, i % 2), paths.gainIm(path, i / 2, i % 2));
        }
        ZMatrixRMaj atUser = new ZMatrixRMaj(antennas.userAntennas(), 2);
        End user = new End(
                rotation(userBearingDeg, antennas.settings().userTiltDeg()),
                paths.arrivalZenithDeg(path),
                paths.arrivalAzimuthDeg(path));
        for (int row = 0; row < antennas.userAntennas(); row++) {
            boolean two = antennas.userAntennas() == 4;
            double[] field = user.field(90 * (two ? row / 2 : row));
            double phase = 2 * Math.PI * (turns + user.turns(two ? 0.5 * (row % 2) - 0.25 : 0, 0));
            for (int i = 0; i < 2; i++) {
                atUser.set(row, i, field[i] * Math.cos(phase), field[i] * Math.sin(phase));
            }
        }
        End cell = new End(
                rotation(mount.bearingDeg(), antennas.settings().tiltDeg() + mount.leanDeg()),
                paths.departureZenithDeg(path),
                paths.departureAzimuthDeg(path));
        ZMatrixRMaj half = new ZMatrixRMaj(antennas.userAntennas(), 2);
        CommonOps_ZDRM.mult(atUser, gain, half);
        ZMatrixRMaj whole =
                new ZMatrixRMaj(antennas.userAntennas(), antennas.ports().ports());
        CommonOps_ZDRM.mult(half, atPorts(cell, antennas, mount), whole);
        return whole;
    }

    private static ZMatrixRMaj atPorts(End cell, Antennas antennas, Mount mount) {
        PortGrid grid = antennas.ports();
        int high = mount.pattern().elements();
        int wide = antennas.settings().portColumns();
        double[] local = cell.local();
        double fallDb = Math.min(
                30,
                Math.min(30, 12 * Math.pow((Math.toDegrees(Math.acos(local[2])) - 90) / 65, 2))
                        + Math.min(30, 12 * Math.pow(Math.toDegrees(Math.atan2(local[1], local[0])) / 65, 2)));
        double size = Math.pow(10, (mount.pattern().elementGainDb() - fallDb) / 20) / Math.sqrt(high * wide);
        ZMatrixRMaj fields = new ZMatrixRMaj(2, grid.ports());
        for (int port = 0; port < grid.ports(); port++) {
            int slant = port / (grid.columns() * grid.rows());
            double[] field = cell.field(grid.polarisations() == 1 ? 0 : 45 - 90 * slant);
            double y = 0.5 * wide * (Math.floorDiv(port, grid.rows()) % grid.columns() - (grid.columns() - 1) / 2.0);
            double z = 0.5 * high * (port % grid.rows() - (grid.rows() - 1) / 2.0);
            for (int element = 0; element < high * wide; element++) {
                double up = 0.5 * (element % high - (high - 1) / 2.0);
                double aside = 0.5 * (Math.floorDiv(element, high) - (wide - 1) / 2.0);
                double weight =
                        -up * Math.cos(Math.toRadians(90 + mount.pattern().tiltDeg()));
                double phase = 2 * Math.PI * (cell.turns(y + aside, z + up) + weight);
                for (int i = 0; i < 2; i++) {
                    fields.set(
                            i,
                            port,
                            fields.getReal(i, port) + size * field[i] * Math.cos(phase),
                            fields.getImag(i, port) + size * field[i] * Math.sin(phase));
                }
            }
        }
        return fields;
    }

    static double[] direction(double zenithDeg, double azimuthDeg) {
        double zenith = Math.toRadians(zenithDeg);
        double azimuth = Math.toRadians(azimuthDeg);
        return new double[] {
            Math.sin(zenith) * Math.cos(azimuth), Math.sin(zenith) * Math.sin(azimuth), Math.cos(zenith)
        };
    }

    /** Returns Rz(bearing)·Ry(tilt). */
    private static DMatrixRMaj rotation(double bearingDeg, double tiltDeg) {
        double a = Math.toRadians(bearingDeg);
        double b = Math.toRadians(tiltDeg);
        return CommonOps_DDRM.mult(
                new DMatrixRMaj(3, 3, true, Math.cos(a), -Math.sin(a), 0, Math.sin(a), Math.cos(a), 0, 0, 0, 1),
                new DMatrixRMaj(3, 3, true, Math.cos(b), 0, Math.sin(b), 0, 1, 0, -Math.sin(b), 0, Math.cos(b)),
                null);
    }

    private record End(DMatrixRMaj rotation, double zenithDeg, double azimuthDeg) {
        double[] local() {
            return toLocal(direction(zenithDeg, azimuthDeg));
        }

        double turns(double y, double z) {
            return local()[1] * y + local()[2] * z;
        }

        /** Projects the slanted field, as a vector in space, on the global θ and φ. */
        double[] field(double slantDeg) {
            double localZenith = Math.toDegrees(Math.acos(local()[2]));
            double localAzimuth = Math.toDegrees(Math.atan2(local()[1], local()[0]));
            double[] theta = direction(localZenith + 90, localAzimuth);
            double[] phi = direction(90, localAzimuth + 90);
            double[][] global = {toLocal(direction(zenithDeg + 90, azimuthDeg)), toLocal(direction(90, azimuthDeg + 90))
            };
            double slant = Math.toRadians(slantDeg);
            double[] field = new double[2];
            for (int i = 0; i < 6; i++) {
                field[i / 3] += global[i / 3][i % 3] * (Math.cos(slant) * theta[i % 3] + Math.sin(slant) * phi[i % 3]);
            }
            return field;
        }

        private double[] toLocal(double[] vector) {
            return CommonOps_DDRM.multTransA(rotation, new DMatrixRMaj(vector), null).data;
        }
    }
}
