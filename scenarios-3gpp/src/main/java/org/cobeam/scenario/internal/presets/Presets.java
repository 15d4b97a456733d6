package org.cobeam.scenario.internal.presets;

import org.cobeam.core.config.Component;

/** The built-in presets. Keys that a preset leaves out keep their declared defaults, which are those of Scenario 2a. */
public final class Presets {
    private Presets() {}

    /** Independent Rayleigh channels of equal strength. */
    @Component(name = "rayleigh", help = "Every channel entry is CN(0, 1); snr is cell power over noise.")
    public record Rayleigh() implements Preset {
        @Override
        public String defaults() {
            return "layout: equal-gain\n";
        }
    }

    /** A reading of the small-cell layout of Kim and Yang. */
    @Component(
            name = "pico-hex",
            help = "Pico cells 40 m apart, with users 10 to 20 m from their cell and no shadowing.")
    public record PicoHex() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout: hex
                    propagation: pico-1
                    shadowing: {type: none}
                    buildings: none
                    carrier: {frequency: 2 GHz, bandwidth: 10 MHz}
                    """;
        }
    }

    /** One cluster of TR 36.872 A.1.2. */
    @Component(name = "small-cell-2a", help = "One outdoor cluster, based on TR 36.872 Scenario 2a.")
    public record SmallCell2a() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout: cluster
                    carrier: {frequency: 3.5 GHz, bandwidth: 10 MHz}
                    """;
        }
    }

    /** The small-cell carrier of TR 36.872 A.1.2. */
    @Component(
            name = "small-cell-2a-full",
            help = "Based on TR 36.872 Scenario 2a at full size: 21 clusters of 10 cells, and 1,260 users.")
    public record SmallCell2aFull() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout: cluster-grid
                    cells: 10
                    users_per_cell: 6
                    shadowing: {type: correlated}
                    carrier: {frequency: 3.5 GHz, bandwidth: 10 MHz}
                    """;
        }
    }

    /** TR 36.872 A.1.1. */
    @Component(
            name = "small-cell-1",
            help = "Based on TR 36.872 Scenario 1: 21 macro cells and 21 clusters of 4 on one carrier.")
    public record SmallCell1() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout:
                      type: macro-and-clusters
                      macro: {antenna: {type: sector, element_gain: 7 dB}}
                    cells: 4
                    users_per_cell: 12
                    shadowing: {type: correlated}
                    buildings: {type: wall, loss: 20 dB}
                    carrier: {frequency: 2 GHz, bandwidth: 10 MHz}
                    """;
        }
    }

    /** The sparse form of TR 36.872 Scenario 3, on one floor. */
    @Component(name = "small-cell-3", help = "Based on TR 36.872 Scenario 3: small cells in a hall of 120 by 50 m.")
    public record SmallCell3() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout: {type: hall, min_user_distance: 3 m}
                    cells: 2
                    users_per_cell: 10
                    tx_power: 24 dBm
                    cell_height: 6 m
                    propagation: itu-inh
                    shadowing: {type: correlated, los_distance: 10 m}
                    buildings: none
                    carrier: {frequency: 3.5 GHz, bandwidth: 10 MHz}
                    """;
        }
    }

    /** UMi of TR 38.901 Table 7.8-1. */
    @Component(
            name = "tr38901-umi",
            help = "TR 38.901 urban micro as in its calibration: 19 sites of 3 sectors, 200 m apart.")
    public record Umi() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout: {type: site-grid, sites: 19, spacing: 200 m, min_user_distance: 10 m}
                    users_per_cell: 10
                    tx_power: 44 dBm
                    cell_antenna: sector
                    propagation: tr38901-umi
                    shadowing: {type: correlated}
                    buildings: tr38901
                    carrier: {frequency: 6 GHz, bandwidth: 20 MHz}
                    """;
        }
    }

    /** UMa of TR 38.901 Table 7.8-1. */
    @Component(
            name = "tr38901-uma",
            help = "TR 38.901 urban macro as in its calibration: 19 sites of 3 sectors, 500 m apart.")
    public record Uma() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout: {type: site-grid, sites: 19, spacing: 500 m, min_user_distance: 35 m}
                    users_per_cell: 10
                    tx_power: 49 dBm
                    cell_height: 25 m
                    cell_antenna: sector
                    propagation: tr38901-uma
                    shadowing: {type: correlated}
                    buildings: tr38901
                    carrier: {frequency: 6 GHz, bandwidth: 20 MHz}
                    """;
        }
    }

    /** The open office of TR 38.901 Table 7.8-1. */
    @Component(name = "tr38901-office", help = "TR 38.901 open office as in its calibration: 12 sites of 3 sectors.")
    public record Office() implements Preset {
        @Override
        public String defaults() {
            return """
                    layout: {type: hall, rows: 2}
                    cells: 36
                    users_per_cell: 10
                    tx_power: 24 dBm
                    cell_height: 3 m
                    user_height: 1 m
                    cell_antenna: {type: sector, tilt: 20 deg}
                    propagation: tr38901-inh
                    shadowing: {type: correlated, los_distance: 10 m}
                    buildings: none
                    clusters: {type: coupling, max_cells: 6}
                    carrier: {frequency: 6 GHz, bandwidth: 20 MHz}
                    """;
        }
    }
}
