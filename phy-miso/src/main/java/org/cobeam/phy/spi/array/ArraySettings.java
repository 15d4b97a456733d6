package org.cobeam.phy.spi.array;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The {@code array} section of a scenario: how a cell's ports are arranged. {@code cell_antenna} is each port's pattern. */
public record ArraySettings(
        @Param(
                help = "1, vertical; or 2, in pairs slanted by 45 degrees either way.",
                value = "1",
                min = "1",
                max = "2")
        int polarisations,

        @Param(
                help =
                        "Rows of ports. By default one; with two polarisations, two from 12 ports and four from 48 where they divide.",
                min = "1",
                max = "64")
        @Nullable
        Integer rows,

        @Param(help = "Columns of ports. By default those that `antennas` leaves.", min = "1", max = "64") @Nullable
        Integer columns,

        @Param(
                help = "Wavelengths between columns of ports. By default half of port_columns.",
                min = "0.01",
                max = "100")
        @Nullable
        Double columnSpacing,

        @Param(
                help = "Wavelengths between rows of ports. By default half for each element in cell_antenna's column.",
                min = "0.01",
                max = "100")
        @Nullable
        Double rowSpacing,

        @Param(
                help = "Copies of cell_antenna that one port feeds in phase, side by side at half a wavelength.",
                value = "1",
                min = "1",
                max = "16")
        int portColumns,

        @Param(
                help = "Mechanical tilt of the panel below the horizon, on top of cell_antenna's electrical tilt.",
                value = "0 deg",
                unit = Unit.ANGLE,
                min = "-90 deg",
                max = "90 deg")
        double tiltDeg,

        @Param(
                help = "Tilt of the array of a user with 2 or 4 antennas; 90 deg lays it flat.",
                value = "0 deg",
                unit = Unit.ANGLE,
                min = "-90 deg",
                max = "90 deg")
        double userTiltDeg) {
    /** Vertical elements in a line, half a wavelength apart. */
    public static final ArraySettings LINEAR = new ArraySettings(1, null, null, null, null, 1, 0, 0);

    /** Arranges so many ports, or refuses a shape that does not hold them. */
    public PortGrid grid(int antennas) {
        if (antennas % polarisations != 0) {
            throw new InputException(
                    "array.polarisations", "two polarisations need an even number of `antennas`, not " + antennas);
        }
        int places = antennas / polarisations;
        int high = rows != null ? rows : columns != null ? Math.max(1, places / columns) : usualRows(places);
        int wide = columns != null ? columns : Math.max(1, places / high);
        if (high * wide != places) {
            throw new InputException(
                    rows != null ? "array.rows" : "array.columns",
                    "rows x columns x polarisations must equal `antennas`, which is " + antennas + ", but " + high
                            + " x " + wide + " x " + polarisations + " is " + high * wide * polarisations);
        }
        return new PortGrid(wide, high, polarisations);
    }

    /** Up to 32 ports these are shapes of the Type I codebook. */
    private int usualRows(int places) {
        if (polarisations == 1 || places < 6 || places % 2 != 0) {
            return 1;
        }
        return places >= 24 && places % 4 == 0 ? 4 : 2;
    }
}
