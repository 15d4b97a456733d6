package org.cobeam.scenario.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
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
import org.junit.jupiter.params.provider.ValueSource;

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

    private static String valueAt(Scenario scenario, String key) {
        return Trees.textAt(only(scenario).resolved(), key);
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

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void spellingAndEncodingChangeNothing(String charset) throws IOException {
        String typed = FULL.replace("tx_power: 30 dBm", "Tx Power:\u00a01 W")
                .replace("10 MHz", "1e7Hz")
                .replace("50 Mbit/s", "50 Mbps")
                .replace("2 s", "2,0 S")
                .replace("proportional-fair", "Proportional_Fair")
                .replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("s.yaml"), typed.getBytes(Charset.forName(charset)));
        assertThat(only(Scenario.load(file)).resolved())
                .isEqualTo(only(Scenario.parse(FULL)).resolved());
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

    @Test
    void aMapMergesOverThePresetsUnlessItsTypeDiffers() {
        Catalog catalog = Catalog.standard()
                .with(
                        "mine",
                        Preset.class,
                        () -> () -> "preset: pico-hex\ntraffic: {type: cbr, rate: 7 Mbit/s, packet_size: 77 B}");
        Scenario mine = Scenario.parse("preset: mine", catalog);
        assertThat(valueAt(mine, "carrier.frequency")).isEqualTo("2 GHz");
        assertThat(valueAt(mine.with("traffic", "{rate: 1 Mbit/s}"), "traffic.packet_size"))
                .isEqualTo("77 B");
        assertThat(valueAt(mine.with("traffic", "cbr"), "traffic.rate")).isEqualTo("7 Mbit/s");
        assertThat(valueAt(mine.with("traffic", "full-buffer"), "traffic.rate")).isEmpty();
        assertThat(valueAt(mine.with("traffic", "{type: poisson, rate: 1 Mbit/s}"), "traffic.packet_size"))
                .isNotEqualTo("77 B");
    }

    @Test
    void overridesReachSchemesByLabelOrIndexAndNeverVanish() {
        Scenario full = Scenario.parse(FULL);
        assertThat(valueAt(full.with("schemes.café.bits", "3"), "schemes.café.bits"))
                .isEqualTo("3");
        assertThat(valueAt(full.with("schemes[1].bits", "3"), "schemes.café.alphas"))
                .isEqualTo("[3, 4]");
        assertThat(valueAt(full.with("schemes.café.bits", "none"), "schemes.café.bits"))
                .isEmpty();
        assertThat(valueAt(full.with("schemes.café", "null"), "schemes")).isEqualTo("[max-slnr]");
        assertThat(valueAt(full.with("traffic.type", "poisson"), "traffic.rate"))
                .isEqualTo("10 Mbit/s");
        assertThatThrownBy(() -> Point.allOf(full.with("traffic.rate", "1 Mbit/s")
                        .with("traffic", "full-buffer")
                        .source()))
                .hasMessageStartingWith("--set traffic.rate=1 Mbit/s: traffic: full-buffer would ignore 'rate'");
    }

    @Test
    void aGridVariesItsLastKeyFastestAndAnOverrideHoldsAKey() {
        Scenario grid = lines(FULL + "sweep:~  TX_POWER: [24dBm, 1 W]~  schemes: {café: {bits: [1, 2]}}");
        List<Point> points = Point.allOf(grid.source());
        assertThat(points.get(0).swept().keySet()).containsExactly("tx_power", "schemes.café.bits");
        assertThat(points)
                .extracting(point -> String.join("/", point.swept().values()))
                .containsExactly("24 dBm/1", "24 dBm/2", "1 W/1", "1 W/2");
        assertThat(points)
                .extracting(point -> point.settings().geometry().txPowerDbm())
                .containsExactly(24.0, 24.0, 30.0, 30.0);
        assertThat(Point.allOf(grid.with("tx_power", "20 dBm").source()))
                .extracting(point -> point.swept().get("tx_power"))
                .containsExactly("20 dBm", "20 dBm");
        assertThat(Point.allOf(grid.with("sweep.cells", "[5, 6, 7]").source())).hasSize(12);
        assertThat(only(grid.with("sweep", "null")).swept()).isEmpty();
    }

    @Test
    void listedPointsFillInTheKeysThatTheyLeaveOut() {
        assertThat(Point.allOf(lines("cells: 5~sweep:~- {antennas: 2}~- {antennas: 8, cells: 9}")
                        .source()))
                .extracting(Point::swept)
                .containsExactly(Map.of("antennas", "2", "cells", "5"), Map.of("antennas", "8", "cells", "9"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "seed: 1~antenas: 4|scenario:2: unknown key 'antenas'; did you mean 'antennas'?",
                "bandwidth: 5 MHz|did you mean it under 'carrier'?",
                "carrier.bandwidth: 5 MHz|write carrier: {bandwidth: ...}",
                "speed: 3 km/h|did you mean it under 'mobility' or 'fading'?",
                "seed: 1~cells:7~drops: 2|scenario:2: not valid YAML: write 'key: value'",
                "baseline: max-snlr|scenario:1: baseline: no scheme has the label 'max-snlr'; did you mean 'max-slnr'?",
                "carrier: 5 MHz|scenario:1: carrier: takes a map with the keys",
                "carrier:~  subcarrier_spacing: 20 kHz|scenario:2: carrier.subcarrier_spacing: must be 15 kHz",
                "tx_power: 30|scenario:1: tx_power: 30 needs a unit",
                "tx_power: [24 dBm, 30 dBm]|put it under 'sweep'",
                "tx_power:|scenario:1: tx_power: has no value",
                "cells: 2.5|must be a whole number",
                "drops: 1.000|is ambiguous",
                "cells: 0|is out of range",
                "seed: 1e30|is too large",
                "cells: 3~Cells: 4|scenario:2: duplicate key 'Cells'; it is also on line 1",
                "preset: raleigh|scenario:1: preset: unknown preset 'raleigh'; did you mean 'rayleigh'?",
                "preset: rayleigh~tx_power: 1 W|scenario:2: tx_power: would be ignored",
                "schemes: [{type: max-slnr, bits: 1}]|max-slnr would ignore 'bits'",
                "schemes: [zf, zf]|the label 'zf' is used twice",
                "schemes:~- free-set: {bits: 1}|write {type: free-set, ...}",
                "sweep:~  cells: [3,~    x]|scenario:3: cells: 'x' is not a number",
                "sweep: {tx_power: [1 W, 30 dBm]}|repeats an earlier one",
                "sweep: {schemes.papr.bits: [1]}~schemes: [{type: free-set, label: paper}]|did you mean 'paper'?",
                "carrier:~\tsubbands: 2|scenario:2: not valid YAML: indent with spaces",
                "seed: 1~---~seed: 2|scenario:3: a second YAML document",
                "seed: &a [*a]|no finished anchor",
                "seed: [[[[[[[[[[[[[[[[[[[[[[[[|limit of 20 levels"
            })
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Point.allOf(lines(text).source()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void listsEveryMistakeOnceInTheOrderOfTheLines() {
        assertThatThrownBy(() -> Point.allOf(lines("schemes: [zff]~tx_power: 1 MW~cels: 2~sweep: {antennas: [2, 4]}")
                        .source()))
                .hasMessageMatching("scenario:1: .*\nscenario:2: .*\nscenario:3: .*");
    }

    @Test
    void refusesAliasBombsAndHugeSweeps() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 10; i++) {
            bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(8) + "]\n");
        }
        assertThatThrownBy(() -> Point.allOf(lines(bomb.toString()).source())).hasMessageContaining("aliases expanded");
        String values = IntStream.rangeClosed(1, 101).boxed().toList().toString();
        assertThatThrownBy(() -> Point.allOf(lines("sweep: {seed: " + values + ", drops: " + values + "}")
                        .source()))
                .hasMessageContaining("limit of 10000 points");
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
