package org.cobeam.config.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobeam.config.spi.plugin.Contribution;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.toy.Toy;
import org.cobeam.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResolverTest {
    private static final String FULL = """
            preset: pico
            seed: 9007199254740993
            drops: 20
            duration: 2 s
            cells: 7
            antennas: 4
            tx_power: 30 dBm
            carrier: {bandwidth: 10 MHz}
            traffic: {type: cbr, rate: 10 Mbit/s, packet_size: 1400 B}
            schemes:
              - max-slnr
              - {type: free-set, label: café, alphas: [3, 4], bits: 1}
            """;

    @TempDir
    Path folder;

    private static SweepPoint<Toy> only(Source scenario) {
        List<SweepPoint<Toy>> points = Toy.points(scenario);
        assertThat(points).hasSize(1);
        return points.get(0);
    }

    private static String valueAt(Source scenario, String key) {
        return Trees.textAt(only(scenario).resolved(), key);
    }

    private static Source lines(String text) {
        return Source.ofText(text.replace("~", "\n"), Toy.offers());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void spellingAndEncodingChangeNothing(String charset) throws IOException {
        String typed = FULL.replace("tx_power: 30 dBm", "Tx Power:\u00a01 W")
                .replace("10 MHz", "1e7Hz")
                .replace("10 Mbit/s", "10 Mbps")
                .replace("2 s", "2,0 S")
                .replace("max-slnr", "Max_Slnr")
                .replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("s.yaml"), typed.getBytes(Charset.forName(charset)));
        assertThat(only(Source.read(file, Toy.offers())).resolved())
                .isEqualTo(only(lines(FULL)).resolved());
    }

    @Test
    void aMapMergesOverThePresetsUnlessItsTypeDiffers() {
        Toy.Preset preset = () -> "preset: pico\ntraffic: {type: cbr, rate: 7 Mbit/s, packet_size: 77 B}";
        Offer offer = new Offer("mine", "Builds on another.", Toy.Preset.class, () -> preset);
        Source mine = Source.ofText("preset: mine", Toy.offers().plusCode(Contribution.of(offer)));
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
        Source full = lines(FULL);
        assertThat(valueAt(full.with("schemes.café.bits", "3"), "schemes.café.bits"))
                .isEqualTo("3");
        assertThat(valueAt(full.with("schemes[1].bits", "3"), "schemes.café.alphas"))
                .isEqualTo("[3, 4]");
        assertThat(valueAt(full.with("schemes.café.bits", "none"), "schemes.café.bits"))
                .isEmpty();
        assertThat(valueAt(full.with("schemes.café", "null"), "schemes")).isEqualTo("[max-slnr]");
        assertThat(valueAt(full.with("traffic.type", "poisson"), "traffic.rate"))
                .isEqualTo("10 Mbit/s");
        assertThatThrownBy(
                        () -> Toy.points(full.with("traffic.rate", "1 Mbit/s").with("traffic", "full-buffer")))
                .hasMessageStartingWith("--set traffic.rate=1 Mbit/s: traffic: full-buffer would ignore 'rate'");
    }

    @Test
    void aGridVariesItsLastKeyFastestAndAnOverrideHoldsAKey() {
        Source grid = lines(FULL + "sweep:~  TX_POWER: [24dBm, 1 W]~  schemes: {café: {bits: [1, 2]}}");
        List<SweepPoint<Toy>> points = Toy.points(grid);
        assertThat(points.get(0).swept().keySet()).containsExactly("tx_power", "schemes.café.bits");
        assertThat(points)
                .extracting(point -> String.join("/", point.swept().values()))
                .containsExactly("24 dBm/1", "24 dBm/2", "1 W/1", "1 W/2");
        assertThat(points).extracting(point -> point.settings().txPowerDbm()).containsExactly(24.0, 24.0, 30.0, 30.0);
        assertThat(Toy.points(grid.with("tx_power", "20 dBm")))
                .extracting(point -> point.swept().get("tx_power"))
                .containsExactly("20 dBm", "20 dBm");
        assertThat(Toy.points(grid.with("sweep.cells", "[5, 6, 7]"))).hasSize(12);
        assertThat(only(grid.with("sweep", "null")).swept()).isEmpty();
    }

    @Test
    void listedPointsFillInTheKeysThatTheyLeaveOut() {
        assertThat(Toy.points(lines("cells: 5~sweep:~- {antennas: 2}~- {antennas: 8, cells: 9}")))
                .extracting(SweepPoint::swept)
                .containsExactly(Map.of("antennas", "2", "cells", "5"), Map.of("antennas", "8", "cells", "9"));
    }

    @Test
    void listsEveryMistakeOnceInTheOrderOfTheLines() {
        assertThatThrownBy(() -> Toy.points(lines("schemes: [zff]~tx_power: 1 MW~cels: 2~sweep: {antennas: [2, 4]}")))
                .hasMessageMatching("scenario:1: .*\nscenario:2: .*\nscenario:3: .*");
    }

    @Test
    void refusesAliasBombsAndHugeSweeps() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 10; i++) {
            bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(8) + "]\n");
        }
        assertThatThrownBy(() -> Toy.points(lines(bomb.toString()))).hasMessageContaining("aliases expanded");
        String values = IntStream.rangeClosed(1, 101).boxed().toList().toString();
        assertThatThrownBy(() -> Toy.points(lines("sweep: {seed: " + values + ", drops: " + values + "}")))
                .hasMessageContaining("limit of 10000 points");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "seed: 1~antenas: 4|scenario:2: unknown key 'antenas'; did you mean 'antennas'?",
                "bandwidth: 5 MHz|did you mean it under 'carrier'?",
                "carrier.bandwidth: 5 MHz|write carrier: {bandwidth: ...}",
                "seed: 1~cells:7~drops: 2|scenario:2: not valid YAML: write 'key: value'",
                "carrier: 5 MHz|scenario:1: carrier: takes a map with the keys",
                "tx_power: 30|scenario:1: tx_power: 30 needs a unit",
                "tx_power: [24 dBm, 30 dBm]|put it under 'sweep'",
                "tx_power:|scenario:1: tx_power: has no value",
                "cells: 2.5|must be a whole number",
                "drops: 1.000|is ambiguous",
                "cells: 0|is out of range",
                "seed: 1e30|is too large",
                "cells: 3~Cells: 4|scenario:2: duplicate key 'Cells'; it is also on line 1",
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
        assertThatThrownBy(() -> Toy.points(lines(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
