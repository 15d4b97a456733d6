package org.cobeam.scenario.internal.warning;

import java.util.List;
import java.util.Map;
import org.cobeam.config.spi.SweepPoint;
import org.cobeam.config.spi.Trees;
import org.cobeam.scenario.internal.propagation.Buildings;
import org.cobeam.scenario.spi.settings.Settings;

/** Warns where the fixed loss of {@code buildings: wall} is carried to a frequency that it was not meant for. */
final class WallFrequency {
    /** The losses that the presets use, by the frequency for which TR 36.872 gives them. */
    private static final Map<Double, Double> GHZ_BY_LOSS_DB = Map.of(20.0, 2.0, 23.0, 3.5);
    /** Over this ratio of frequencies, the two losses' trend comes to about 1 dB. */
    private static final double NEAR_RATIO = 1.2;

    private static final String REMEDY =
            "; give buildings.loss for each frequency, or use buildings: tr38901, which follows it";

    private WallFrequency() {}

    static List<String> warnings(SweepPoint<Settings> point) {
        Settings settings = point.settings();
        // A users file can put users indoors whatever the share.
        if (settings.ignoredKeys().contains("buildings")
                || !(settings.geometry().buildings().create() instanceof Buildings.Wall wall)
                || (wall.indoorShare() == 0 && point.inputFiles().isEmpty())) {
            return List.of();
        }
        Double statedGhz = GHZ_BY_LOSS_DB.get(wall.lossDb());
        if (statedGhz == null || point.isGiven("buildings.loss")) {
            return sweeps(point, "carrier.frequency") && !sweeps(point, "buildings.loss")
                    ? List.of("buildings.loss stays the same while the sweep changes carrier.frequency" + REMEDY)
                    : List.of();
        }
        double ratio = settings.carrier().frequencyHz() / 1e9 / statedGhz;
        return ratio <= NEAR_RATIO && ratio >= 1 / NEAR_RATIO
                ? List.of()
                : List.of("buildings.loss is " + Trees.textAt(point.resolved(), "buildings.loss") + ", a value for "
                        + statedGhz + " GHz, but the carrier is at "
                        + Trees.textAt(point.resolved(), "carrier.frequency") + REMEDY);
    }

    /** Tells whether the sweep sets a key, itself or through a section around it. */
    private static boolean sweeps(SweepPoint<Settings> point, String key) {
        int dot = key.indexOf('.');
        return point.swept().containsKey(key)
                || point.swept().getOrDefault(key.substring(0, dot), "").contains(key.substring(dot + 1));
    }
}
