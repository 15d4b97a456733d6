package org.cobeam.mac.internal.scheme.activeset;

import java.util.function.Supplier;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.mac.Agent;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.phy.LocalView;
import org.jspecify.annotations.Nullable;

/** Chooses which users are on, by the sum of their rates in the dual uplink. Each gets a max-SLNR beam within the set. */
@Component(name = "active-set", help = "Choose which users are on; each gets a max-SLNR beam against the others.")
public record ActiveSet(
        @Param(
                help =
                        "The most bits that a cell reports for one decision. By default a 32-bit float for each candidate.",
                min = "1")
        @Nullable
        Integer budget,

        @Param(
                help =
                        "The most trips to the coordinator and back. By default 1 with a budget, else as many as needed.",
                min = "1",
                max = "1000")
        @Nullable
        Integer rounds,

        @Param(help = "The fewest users that stay on. By default the number of antennas.", min = "1") @Nullable
        Integer minUsers)
        implements Scheme {

    @Override
    public Supplier<Agent> agents(SchemeSetup setup) {
        Reporter reporter = new Reporter(setup.antennas());
        SketchRows.OfCells coordinatorsRows = new SketchRows.OfCells();
        return () -> new ActiveSetAgent(this, reporter, coordinatorsRows);
    }

    /** Each cell tells every other all its gains, as 32-bit floats. */
    @Override
    public long slowBits(ClusterShape shape) {
        return (long) Float.SIZE * shape.users() * (shape.cells() - 1) * shape.cells();
    }

    @Override
    public boolean choosesUsers() {
        return true;
    }

    /** Tells whether cells report sketches: exact scores fit no budget, and in a large cluster they take many trips. */
    boolean sketches(int users) {
        return budget != null || (rounds != null && users > Subsets.EXHAUSTIVE_USERS);
    }

    int fewestOn(LocalView view) {
        return Math.min(view.users(), minUsers == null ? view.antennas() : minUsers);
    }
}
