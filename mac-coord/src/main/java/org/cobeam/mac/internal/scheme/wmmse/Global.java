package org.cobeam.mac.internal.scheme.wmmse;

import java.util.function.Supplier;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.mac.Agent;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.jspecify.annotations.Nullable;

/** Every cell sends all its channels to every other, and each then solves the same joint problem. */
@Component(
        name = "global",
        help = "Joint optimisation on shared channel vectors: the best known, not a proven optimum.")
public record Global(
        @Param(
                help = "Bits of each shared channel vector. By default 32-bit floats for all its parts.",
                min = "1",
                max = "2048")
        @Nullable
        Integer bits)
        implements Scheme {

    static long allGainsBits(ClusterShape shape) {
        return (long) Float.SIZE * shape.users() * shape.cells() * (shape.cells() - 1);
    }

    @Override
    public Supplier<Agent> agents(SchemeSetup setup) {
        VectorCodec codec = new VectorCodec(bits, setup.antennas());
        JointOptimiser optimiser = new JointOptimiser(setup.antennas());
        return () -> new GlobalAgent(codec, optimiser);
    }

    @Override
    public long slowBits(ClusterShape shape) {
        return allGainsBits(shape);
    }
}
