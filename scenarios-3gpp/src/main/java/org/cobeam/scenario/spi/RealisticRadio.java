package org.cobeam.scenario.spi;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.scenario.spi.settings.Settings;

/** The defaults that {@code radio: realistic} supplies. */
final class RealisticRadio {
    private RealisticRadio() {}

    /** Returns layers of YAML, given the settings as they are without them. */
    static List<String> defaults(Settings plain) {
        List<String> layers = new ArrayList<>();
        layers.addAll(RealisticChannel.defaults(plain));
        layers.add(knowledge(plain));
        return layers;
    }

    private static String knowledge(Settings plain) {
        return plain.knowledge().lags() ? "{}" : "knowledge: {sounding_period: 5 ms, age: 2 ms}";
    }
}
