package org.cobeam.mac.internal.scheme.wmmse;

import java.util.function.Supplier;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.mac.Agent;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.jspecify.annotations.Nullable;

/** Distributed WMMSE from max-SLNR beams. An iteration takes two messages from each busy cell to each other. */
@Component(name = "wmmse", help = "Iterative weighted MMSE: cells trade interference powers and prices.")
public record Wmmse(
        @Param(help = "Iterations; each crosses the backhaul twice.", value = "20", min = "1", max = "10000")
        int iterations,

        @Param(help = "Bits of each scalar, uniform in dB. By default 32-bit floats.", min = "1", max = "24") @Nullable
        Integer bits)
        implements Scheme {

    @Override
    public Supplier<Agent> agents(SchemeSetup setup) {
        CellUpdate update = new CellUpdate(setup.antennas());
        LeakageSolver solver = new LeakageSolver(setup.antennas());
        return () -> new WmmseAgent(iterations, new ScalarCodec(bits), update, solver);
    }

    @Override
    public long slowBits(ClusterShape shape) {
        return bits == null ? 0 : Global.allGainsBits(shape);
    }

    @Override
    public NeighbourNeeds needs() {
        return bits == null ? NeighbourNeeds.USERS : NeighbourNeeds.ALL_GAINS;
    }
}
