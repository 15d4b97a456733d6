package org.cobeam.scenario.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.internal.DropResult;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.internal.Settings;
import org.cobeam.scenario.internal.config.Points;

/** Runs small scenarios for tests. Keys that a test does not give have the defaults of a short pico-hex drop. */
final class Drops {
    private Drops() {}

    /** Takes overrides as {@code key=value}, like {@code --set}. */
    static Settings settings(Catalog catalog, String... overrides) {
        Scenario scenario = Scenario.parse("{preset: pico-hex, duration: 300 ms, warm_up: 100 ms}", catalog);
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            scenario = scenario.with(parts[0], parts[1]);
        }
        return Points.of(scenario).get(0).settings();
    }

    static Engine engine(String... overrides) {
        return Engine.forPackets(settings(Catalog.standard(), overrides));
    }

    static DropResult run(String... overrides) {
        return engine(overrides).run(0, 0, network -> {});
    }

    static double metric(String name, String... overrides) {
        return run(overrides).values().get(name);
    }

    static <E> List<E> trace(String name, Class<E> type, String... overrides) {
        List<E> events = new ArrayList<>();
        engine(overrides).run(0, 0, network -> network.subscribe(name, type, events::add));
        return events;
    }

    static double[] column(DropResult result, String name) {
        return result.users().stream().mapToDouble(row -> row.get(name)).toArray();
    }
}
