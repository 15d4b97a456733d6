package org.cobeam.validation.internal.clusters;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.path.ArrayResponse;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.TrueChannels;
import org.cobeam.validation.internal.lab.Lab;

/** One environment of TR 38.901 Table 7.8-2, as scenario files, and what the table measures on each user's serving link. */
record CalibrationSetup(String name, String preset, String propagation, int tiltDeg) {
    static final List<CalibrationSetup> ALL = List.of(
            new CalibrationSetup("UMi", "tr38901-umi", "tr38901-umi", 12),
            new CalibrationSetup("UMa", "tr38901-uma", "tr38900-uma", 12),
            new CalibrationSetup("InH", "tr38901-office", "tr38901-inh", 20));
    private static final int SUBCARRIERS = 12;

    /** Two panels 2.5 wavelengths apart. A port is the 4 × 4 elements of one slant in one panel. */
    String firstYaml() {
        return common() + "cell_antenna: {type: sector, elements: 4, tilt: " + tiltDeg + " deg}\n"
                + "array: {polarisations: 2, columns: 2, port_columns: 4, column_spacing: 2.5, user_tilt: 90 deg}\n";
    }

    /** 2 × 2 vertical elements, each a port. The band is one resource block, with a subband for each subcarrier. */
    String secondYaml() {
        return common() + "cell_antenna: {type: sector, elements: 1, tilt: 0 deg}\n"
                + "array: {rows: 2, user_tilt: 90 deg}\n"
                + "carrier: {bandwidth: 180 kHz, subbands: " + SUBCARRIERS + "}\n";
    }

    /** Measures gain, SIR, and the spreads of the rays, which no antenna pattern weights. */
    Sample first(Lab lab, int users) {
        return Sample.of(lab, Sample.point(firstYaml()), users, (drop, user) -> {
            Map<Quantity, Double> values = strength(drop.deployment(), user);
            Paths paths = servingPaths(drop, user);
            double[] powers =
                    IntStream.range(0, paths.count()).mapToDouble(paths::power).toArray();
            values.put(Quantity.DELAY_SPREAD, 1e9 * LinkMeasures.spread(powers, paths::delayS));
            values.put(Quantity.ASD, LinkMeasures.angleSpreadDeg(powers, paths::departureAzimuthDeg));
            values.put(Quantity.ZSD, LinkMeasures.angleSpreadDeg(powers, paths::departureZenithDeg));
            values.put(Quantity.ASA, LinkMeasures.angleSpreadDeg(powers, paths::arrivalAzimuthDeg));
            values.put(Quantity.ZSA, LinkMeasures.angleSpreadDeg(powers, paths::arrivalZenithDeg));
            return values;
        });
    }

    /** Measures gain, SIR, and the singular values of the channel with antenna gain but without its losses. */
    Sample second(Lab lab, int users) {
        Point point = Sample.point(secondYaml());
        Antennas antennas = point.settings().antennaArrays();
        return Sample.of(lab, point, users, (drop, user) -> {
            PathLinks links = (PathLinks) drop.deployment();
            int cell = links.servingCell(user);
            double[][] channels = new double[SUBCARRIERS][2 * antennas.entries()];
            for (int subcarrier = 0; subcarrier < SUBCARRIERS; subcarrier++) {
                drop.channels().read(cell, user, subcarrier, channels[subcarrier], 0);
            }
            double antennaGain = new ArrayResponse(antennas)
                    .meanGain(servingPaths(drop, user), links.mount(cell), links.userBearingDeg(user));
            double[] valuesDb = LinkMeasures.squaredSingularValuesDb(channels, links.meanSnr(cell, user) / antennaGain);
            Map<Quantity, Double> values = strength(links, user);
            values.put(Quantity.LARGEST_VALUE, valuesDb[0]);
            values.put(Quantity.SMALLEST_VALUE, valuesDb[1]);
            values.put(Quantity.VALUE_RATIO, valuesDb[0] - valuesDb[1]);
            return values;
        });
    }

    /** Users are dropped uniformly, whichever cell they attach to, and each draws its own shadowing. */
    private String common() {
        return """
                preset: %s
                propagation: %s
                layout: {user_drop: per-area}
                shadowing: {type: independent}
                channel: {model: clusters, release: tr38900}
                antennas: 4
                user_antennas: 2
                duration: 1 ms
                """.formatted(preset, propagation);
    }

    private static Paths servingPaths(TrueChannels.Drop drop, int user) {
        Paths paths = new Paths();
        ((PathLinks) drop.deployment()).trace(drop.deployment().servingCell(user), user, 0, user, paths);
        return paths;
    }

    private static Map<Quantity, Double> strength(LargeScale links, int user) {
        int serving = links.servingCell(user);
        double interference = 0;
        for (int cell = 0; cell < links.cells(); cell++) {
            interference += cell == serving ? 0 : links.meanSnr(cell, user);
        }
        Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
        values.put(Quantity.GAIN, Decibels.fromRatio(links.meanSnr(serving, user) / links.sentSnr(serving)));
        values.put(Quantity.SIR, Decibels.fromRatio(links.meanSnr(serving, user) / interference));
        return values;
    }
}
