package org.cobeam.scenario.internal.wiring;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.spi.DropResult;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;

/** Runs small scenarios for tests. Keys that a test does not give have the defaults of a short pico-hex drop. */
public final class Drops {
    private Drops() {}

    /** Takes overrides as {@code key=value}, like {@code --set}. */
    public static Point point(Catalog catalog, String... overrides) {
        Scenario scenario = Scenario.parse("{preset: pico-hex, duration: 300 ms, warm_up: 100 ms}", catalog);
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            scenario = scenario.with(parts[0], parts[1]);
        }
        return Point.allOf(scenario.source()).get(0);
    }

    public static Engine engine(String... overrides) {
        return Engine.forPackets(point(Catalog.standard(), overrides));
    }

    public static DropResult run(String... overrides) {
        return engine(overrides).run(0, 0, network -> {});
    }

    public static double metric(String name, String... overrides) {
        return run(overrides).values().get(name);
    }

    public static <E> List<E> trace(String name, Class<E> type, String... overrides) {
        List<E> events = new ArrayList<>();
        engine(overrides).run(0, 0, network -> network.subscribe(name, type, events::add));
        return events;
    }

    public static double[] column(DropResult result, String name) {
        return result.users().stream().mapToDouble(row -> row.get(name)).toArray();
    }
}
