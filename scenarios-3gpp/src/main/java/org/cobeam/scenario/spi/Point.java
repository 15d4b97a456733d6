package org.cobeam.scenario.spi;

import com.google.inject.Module;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.config.spi.Resolver;
import org.cobeam.config.spi.Source;
import org.cobeam.config.spi.SweepPoint;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.settings.PacketSettings;
import org.cobeam.scenario.spi.settings.Settings;

/** One point of a scenario's sweep, checked and with every default filled in. */
public final class Point extends SweepPoint<Settings> {
    private final List<Module> replacers;

    private Point(SweepPoint<Settings> point, List<Module> replacers) {
        super(point);
        this.replacers = replacers;
    }

    /** Checks every point of a scenario, and throws one {@link InputException} that lists all the mistakes. */
    public static List<Point> allOf(Source scenario) {
        return Resolver.resolve(scenario, new ScenarioGrammar()).stream()
                .map(point -> new Point(point, scenario.offers().replacers()))
                .toList();
    }

    /** Returns the top-level keys that the user gave and that only packet-level runs use. */
    public List<String> givenPacketKeys() {
        Stream<String> declared = Shape.of(PacketSettings.class).keys().stream().map(Key::name);
        return Stream.concat(declared, Stream.of("mobility", "handover"))
                .filter(this::isGiven)
                .filter(key ->
                        !(settings().knowledge().agesInSnapshots() && (key.equals("fading") || key.equals("mobility"))))
                .toList();
    }

    /** Returns the plugins that replace a seam. */
    List<Module> replacers() {
        return replacers;
    }
}
