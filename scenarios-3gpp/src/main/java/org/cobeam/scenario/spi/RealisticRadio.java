package org.cobeam.scenario.spi;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.scenario.spi.settings.Settings;

/** The defaults that {@code radio: realistic} supplies. */
final class RealisticRadio {
    private RealisticRadio() {}

    /** Returns layers of YAML, given the settings as they are without them. */
    static List<String> defaults(Settings plain) {
        List<String> layers = new ArrayList<>();
        layers.addAll(RealisticChannel.defaults(plain));
        layers.add(knowledge(plain.knowledge()));
        layers.add("{transmitter: {evm: 3.5 %}, link: {cqi: four-bit}, rlc: acknowledged}");
        return layers;
    }

    /** A pilot gain that the user gave takes the place of the uplink, and a codebook needs no reciprocity. */
    private static String knowledge(KnowledgeSettings given) {
        return "knowledge: {sounding_period: 5 ms, age: 2 ms, neighbours: announced"
                + (given.pilotGainDb() == null ? ", method: sounding" : "")
                + (given.method() == KnowledgeSettings.Method.CODEBOOK
                        ? "}"
                        : ", reciprocity: {amplitude_error: 0.35 dB, phase_error: 5 deg}}");
    }
}
