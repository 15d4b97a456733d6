package org.cobeam.cli.internal.python;

import java.util.function.Supplier;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.mac.Scheduler;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;

/**
 * The scheduler {@code from-python}, which stands for whatever was plugged in before a network was built. The command
 * line does not know that name, so it cannot take a scenario that was recorded with it for one of its own.
 */
final class SchedulerSocket {
    private static final String NAME = "from-python";
    private static final String KEY = "scheduler";

    private volatile Supplier<Scheduler> plugged = SchedulerSocket::idle;

    static Scheduler idle() {
        return (cell, allocation) -> {};
    }

    void plug(Supplier<Scheduler> schedulers) {
        plugged = schedulers;
    }

    /** Returns the request's scenario with this socket as its scheduler. */
    Scenario scenario(BridgeRequest request) {
        Catalog catalog = request.catalog().with(NAME, Scheduler.class, () -> plugged.get());
        Scenario scenario = request.scenario(catalog).with(KEY, NAME);
        for (String swept : Point.allOf(scenario.source()).get(0).swept().keySet()) {
            if (Names.fold(swept.split("\\.", -1)[0]).equals(KEY)) {
                throw new InputException("the scenario sweeps " + swept
                        + ", which a scheduler from Python would replace; list the schedulers in cobeam.compare");
            }
        }
        return scenario;
    }
}
