package org.cobeam.mac.spi.settings;

import java.util.List;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The {@code backhaul} section of a scenario. Each ordered pair of cells in a cluster has a link of its own. */
public record BackhaulSettings(
        @Param(
                help = "A TR 36.932 class, which supplies the latency and capacity that are not given.",
                value = "custom")
        BackhaulClass type,

        @Param(
                help = "One-way delay. By default the class's: 2 ms in custom.",
                unit = Unit.TIME,
                min = "0 ms",
                max = "10000 s")
        @Nullable
        Long latencyNs,

        @Param(
                help =
                        "Rate of each link; messages queue behind each other. By default the class's: 50 Mbit/s in custom.",
                unit = Unit.DATA_RATE,
                min = "1 bit/s")
        @Nullable
        Double capacityBps,

        @Param(
                help = "Largest extra delay, drawn uniformly for each message. It can reorder them.",
                value = "0 ms",
                unit = Unit.TIME,
                min = "0 ms",
                max = "10000 s")
        long jitterNs,

        @Param(
                help =
                        "Whether cells hold each message for the rest of the largest jitter, and so switch together. By default they do if neighbours are announced.")
        @Nullable
        Boolean jitterBuffer,

        @Param(help = "Probability that a message is lost.", value = "0", unit = Unit.SHARE, min = "0", max = "1")
        double loss,

        @Param(help = "Overhead of each message.", value = "0 B", unit = Unit.SIZE, min = "0 B", max = "64 kB")
        int headerBytes,

        @Param(help = "Times in which messages are lost.", value = "[]")
        List<Outage> outages) {

    /** A time in which links are down. */
    public record Outage(
            @Param(
                    help = "Its start, counted from the start of the warm-up.",
                    value = "0 s",
                    unit = Unit.TIME,
                    min = "0 s",
                    max = "1e7 s")
            long startNs,

            @Param(help = "Its length. By default it lasts to the end.", unit = Unit.TIME, min = "0 s", max = "1e7 s")
            @Nullable
            Long durationNs,

            @Param(
                    help = "The cell whose links are down; a cluster's first cell is its coordinator. By default all.",
                    min = "0")
            @Nullable
            Integer cell) {

        public boolean cuts(int fromCell, int toCell, long sentNs, long arrivalNs) {
            return (cell == null || cell == fromCell || cell == toCell)
                    && arrivalNs >= startNs
                    && (durationNs == null || sentNs < startNs + durationNs);
        }
    }

    /** TR 36.932 6.1.3 gives ranges. These are the middle of each latency range and the low end of each throughput. */
    public enum BackhaulClass {
        CUSTOM(2, 50),
        IDEAL(0, Double.POSITIVE_INFINITY),
        FIBRE_1(20, 10),
        FIBRE_2(7.5, 100),
        FIBRE_3(3.5, 50),
        DSL(37.5, 10),
        CABLE(30, 10),
        WIRELESS(20, 10);

        private final long latencyNs;
        private final double capacityBps;

        BackhaulClass(double latencyMs, double capacityMbps) {
            latencyNs = Math.round(latencyMs * 1e6);
            capacityBps = capacityMbps * 1e6;
        }
    }

    /** Returns the one-way delay that applies. */
    public long linkLatencyNs() {
        return latencyNs != null ? latencyNs : type.latencyNs;
    }

    public double linkCapacityBps() {
        return capacityBps != null ? capacityBps : type.capacityBps;
    }
}
