package org.cobeam.scenario.internal.placement;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.clustering.Clustering;
import org.cobeam.scenario.internal.mobility.Handover;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.internal.propagation.Antenna;
import org.cobeam.scenario.internal.propagation.Buildings;
import org.cobeam.scenario.internal.propagation.Shadowing;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.spi.drop.DeploymentSource;

/** The top-level scenario keys that decide where cells and users are, and how strong their links are on average. */
public record GeometrySettings(
        @Param(help = "Cells in one cluster.", value = "7", min = "1", max = "4000")
        int cells,

        @Param(
                help = "Users attached to each cell; their mean number where the layout's user_drop is per-area.",
                value = "1",
                min = "1",
                max = "10000")
        int usersPerCell,

        @Param(
                help = "Power of a cell, over all beams and subbands.",
                value = "30 dBm",
                unit = Unit.POWER,
                min = "-60 dBm",
                max = "100 dBm")
        double txPowerDbm,

        @Param(
                help = "Cell power over noise power, in the equal-gain layout of the rayleigh preset.",
                value = "10 dB",
                unit = Unit.DECIBELS,
                min = "-100 dB",
                max = "150 dB")
        double snrDb,

        @Param(help = "Where cells and users are.", value = "cluster")
        Choice<Layout> layout,

        @Param(help = "Path loss, line of sight and the spread of the shadowing.", value = "itu-umi")
        Choice<Propagation> propagation,

        @Param(help = "How shadowing and line of sight vary from place to place.")
        Shadowing shadowing,

        @Param(help = "Which users are indoors, and what that costs.", value = "wall")
        Choice<Buildings> buildings,

        @Param(help = "Pattern of each antenna of a cell.", value = "omni")
        Choice<Antenna> cellAntenna,

        @Param(help = "Height of a cell's antennas.", value = "10 m", unit = Unit.LENGTH, min = "0.1 m", max = "1000 m")
        double cellHeightM,

        @Param(
                help = "Height of a user's antenna above the floor.",
                value = "1.5 m",
                unit = Unit.LENGTH,
                min = "0.1 m",
                max = "1000 m")
        double userHeightM,

        @Param(
                help = "Noise figure of a user's receiver.",
                value = "9 dB",
                unit = Unit.DECIBELS,
                min = "0 dB",
                max = "50 dB")
        double noiseFigureDb,

        @Param(help = "Which cells coordinate with each other.", value = "layout")
        Choice<Clustering> clusters,

        @Param(help = "How users move during a packet-level run.", value = "none")
        Choice<Mobility> mobility,

        @Param(help = "When a moving user changes cell.") Handover handover) {
    private static final double THERMAL_NOISE_DBM_PER_HZ = -174;
    private static final long MAX_LINKS = 20_000_000;

    /** Reads any input files, and checks that the layout can be placed. */
    public DeploymentSource open(Carrier carrier) {
        return layout.create().open(this, carrier);
    }

    /** Returns the top-level keys that have no effect on this scenario. */
    public Set<String> ignoredKeys() {
        Set<String> keys = new TreeSet<>(layout.create().ignoredKeys());
        if (speedMps().isEmpty()) {
            keys.add("handover");
        }
        return keys;
    }

    /** Returns the speed of the users, if they move. */
    public OptionalDouble speedMps() {
        return mobility.create() instanceof Mobility.Moving moving
                ? OptionalDouble.of(moving.speedMps())
                : OptionalDouble.empty();
    }

    /** Returns the noise power in a user's receiver over the whole carrier. */
    public double noiseDbm(Carrier carrier) {
        return THERMAL_NOISE_DBM_PER_HZ + Decibels.fromRatio(carrier.bandwidthHz()) + noiseFigureDb;
    }

    /** Returns the number of users that so many cells have. */
    public int usersOf(int cellCount) {
        return checkedUsers(cellCount, (long) cellCount * usersPerCell, "users_per_cell");
    }

    /** Refuses a deployment with too many links before anything is allocated for it. */
    public static int checkedUsers(int cellCount, long users, String key) {
        if (cellCount * users > MAX_LINKS) {
            throw new InputException(
                    key,
                    cellCount + " cells and " + users + " users make " + cellCount * users + " links, and the limit is "
                            + MAX_LINKS + "; use fewer cells or users");
        }
        return (int) users;
    }
}
