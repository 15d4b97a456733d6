package org.cobeam.mac.spi.settings;

import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.internal.harq.Link;
import org.cobeam.mac.spi.rlc.RlcSettings;
import org.cobeam.phy.spi.Carrier;

/** The top-level scenario keys of the packet level that belong to the MAC. */
public record MacSettings(
        @Param(
                help = "Users that a cell serves at once on a subband; at most `antennas`.",
                value = "1",
                min = "1",
                max = "64")
        int streamsPerCell,

        @Param(help = "How SINR turns into delivered bits.", value = "nr")
        Choice<Link> link,

        @Param(help = "The layer between a user's queue and HARQ.")
        RlcSettings rlc,

        @Param(help = "How each cell chooses its users.", value = "proportional-fair")
        Choice<Scheduler> scheduler,

        @Param(
                help = "Time constant of the average rates that schedulers see.",
                value = "100 ms",
                unit = Unit.TIME,
                min = "1 ms")
        long averageWindowNs,

        @Param(
                help = "Bytes that may wait for one user. Packets beyond it are dropped.",
                value = "10 MB",
                unit = Unit.SIZE,
                min = "1 B",
                max = "100 GB")
        long queueLimitBytes,

        @Param(help = "The links between the cells of a cluster.")
        BackhaulSettings backhaul,

        @Param(help = "The timing and objective of coordination.")
        CoordinationSettings coordination) {
    /** Refuses a carrier that the link cannot use. */
    public void check(Carrier carrier, double overheadElements) {
        link.create().open(carrier, overheadElements);
    }
}
