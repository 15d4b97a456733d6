package org.cobeam.scenario.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cobeam.config.spi.Trees;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.internal.presets.Preset;
import org.cobeam.scenario.spi.catalog.Shipment;
import org.cobeam.scenario.spi.settings.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsTest {
    private static final String FULL = """
            preset: small-cell-2a
            seed: 9007199254740993
            drops: 20
            duration: 2 s
            cells: 7
            antennas: 4
            users_per_cell: 4
            streams_per_cell: 1
            tx_power: 30 dBm
            carrier: {bandwidth: 10 MHz, subbands: 1}
            fading: {type: jakes, speed: 3 km/h}
            link: nr
            traffic: {type: cbr, rate: 10 Mbit/s, packet_size: 1400 B}
            scheduler: proportional-fair
            backhaul: {latency: 2 ms, capacity: 50 Mbit/s, loss: 0}
            coordination: {period: 5 ms, objective: weighted}
            schemes:
              - max-slnr
              - {type: free-set, label: café, alphas: [3, 4], bits: 1}
            """;

    @TempDir
    Path folder;

    private static Point only(Scenario scenario) {
        List<Point> points = Point.allOf(scenario.source());
        assertThat(points).hasSize(1);
        return points.get(0);
    }

    private static Scenario lines(String text) {
        return Scenario.parse(text.replace("~", "\n"));
    }

    @Test
    void bindsValuesInBaseUnits() {
        Settings settings = only(Scenario.parse(FULL)).settings();
        assertThat(settings.seed()).isEqualTo(9_007_199_254_740_993L);
        assertThat(settings.carrier().bandwidthHz()).isEqualTo(1e7);
        assertThat(settings.geometry().txPowerDbm()).isEqualTo(30);
        assertThat(settings.schemes()).extracting(Choice::label).containsExactly("max-slnr", "café");
    }

    @Test
    void everyPresetsResolvedScenarioReadsBack() throws IOException {
        List<Scenario> scenarios =
                new ArrayList<>(List.of(Scenario.parse(FULL), lines("schemes: [{type: zf, label: 'a: #1'}]")));
        Catalog.standard()
                .offers()
                .ofKind(Preset.class)
                .forEach(preset -> scenarios.add(lines("preset: " + preset.name())));
        for (Scenario scenario : scenarios) {
            Point point = only(scenario);
            for (String text :
                    List.of(Trees.yaml(point.resolved()), new ObjectMapper().writeValueAsString(point.resolved()))) {
                assertThat(only(Scenario.parse(text)).settings()).isEqualTo(point.settings());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "speed: 3 km/h|did you mean it under 'mobility' or 'fading'?",
                "baseline: max-snlr|scenario:1: baseline: no scheme has the label 'max-snlr'; did you mean 'max-slnr'?",
                "carrier:~  subcarrier_spacing: 20 kHz|scenario:2: carrier.subcarrier_spacing: must be 15 kHz",
                "preset: raleigh|scenario:1: preset: unknown preset 'raleigh'; did you mean 'rayleigh'?",
                "preset: rayleigh~tx_power: 1 W|scenario:2: tx_power: would be ignored"
            })
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Point.allOf(lines(text).source()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aShippedScenarioNeedsNoneOfItsOriginalFiles() throws IOException, ClassNotFoundException {
        Path sites = Files.writeString(folder.resolve("sites.csv"), "x,y\n0,0\n");
        Path plugin = Files.writeString(folder.resolve("First.java"), """
                @org.cobeam.core.config.Component(name = "first", help = "By number.")
                record First() implements org.cobeam.mac.PriorityScheduler {
                    public double priority(org.cobeam.mac.UserState user, int subband) { return -user.id(); }
                }
                """);
        Path file = Files.writeString(folder.resolve("s.yaml"), "layout: {type: csv, cells: sites.csv}");
        Scenario home =
                Scenario.load(file, Catalog.standard().withPlugin(plugin)).with("scheduler", "first");
        Point original = only(home);
        assertThat(original.inputFiles()).containsExactly(sites);
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        new ObjectOutputStream(wire).writeObject(Shipment.of(home));
        for (Path used : List.of(sites, plugin, file)) {
            Files.delete(used);
        }
        Shipment shipment = (Shipment) new ObjectInputStream(new ByteArrayInputStream(wire.toByteArray())).readObject();
        Scenario away = shipment.unpack(folder.resolve("away"));
        assertThat(only(away).resolved()).isEqualTo(original.resolved());
        assertThat(only(away).inputFiles().get(0)).hasContent("x,y\n0,0\n");
        assertThat(away.source().offers().fingerprint())
                .isEqualTo(home.source().offers().fingerprint());
    }

    @Test
    @Tag("long")
    void damagedScenariosAreReadOrRefusedButNeverCrash() {
        String[] pieces = {
            "{",
            "}",
            "[",
            "]",
            ":",
            ",",
            "\n",
            "  ",
            "- ",
            "&a ",
            "*a",
            "\"",
            "'",
            "!!map ",
            "? ",
            ".",
            "null",
            "1e400",
            "-",
            "type: ",
            "\\u",
            "\\U99999999",
            "\0",
            "%",
            "#",
            "<<: ",
            "|",
            "\ud83d",
            "---\n",
            "sweep: ",
            "0"
        };
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder(FULL + "sweep:\n  schemes.café.bits: [1, 2]\n");
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(6), pieces[random.nextInt(pieces.length)]);
            }
            try {
                assertThat(Point.allOf(Scenario.parse(text.toString()).source()))
                        .isNotEmpty();
            } catch (InputException e) {
                assertThat(e).as(text.toString()).hasMessageStartingWith("scenario:");
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 1999);
    }
}
