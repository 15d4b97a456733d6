package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BeamsCommandTest {
    private static final String CHANNELS = "cell,user,antenna,re,im\n0,0,0,3,0\n0,0,1,0,4\n";
    private final ObjectMapper json = new ObjectMapper();

    @TempDir
    Path folder;

    @Test
    void printsTheMatchedBeamOfOneUser() throws IOException {
        Path file = Files.writeString(folder.resolve("h.csv"), CHANNELS);
        JsonNode line = json.readTree(Invocation.of("beams", file, "--noise", "25", "--scheme", "max-snr")
                .succeeded()
                .out());
        assertThat(line.fieldNames())
                .toIterable()
                .containsExactly("drop", "beams", "rates", "sum_rate", "exchange_bits");
        assertThat(line.at("/beams/0/0/0").asDouble()).isCloseTo(0.6, within(1e-12));
        assertThat(line.at("/beams/0/1/1").asDouble()).isCloseTo(0.8, within(1e-12));
        assertThat(line.get("sum_rate").asDouble()).isCloseTo(1, within(1e-12));
    }

    /** With one antenna and matched beams, cell 1 splits its power between users 0 and 2. */
    @Test
    void servesUnequalCellsAndStatesWhatItRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("h.csv"),
                "cell,user,antenna,re,im\n0,0,0,1,0\n0,1,0,0,3\n0,2,0,0,0\n1,0,0,2,0\n1,1,0,1,0\n1,2,0,4,0\n");
        for (String serving : List.of("1,0,1", "strongest")) {
            Invocation run = Invocation.of(
                            "beams", file, "--noise=1", "--scheme=max-snr", "--serving", serving, "--conjugate")
                    .succeeded();
            JsonNode line = json.readTree(run.out());
            assertThat(json.treeToValue(line.get("rates"), double[].class))
                    .containsExactly(
                            DoubleStream.of(2 / 4.0, 9 / 2.0, 8 / 9.0)
                                    .map(sinr -> Math.log1p(sinr) / Math.log(2))
                                    .toArray(),
                            within(1e-12));
            assertThat(line.at("/beams/1/0/1").asDouble()).isCloseTo(-1, within(1e-12));
            assertThat(line.get("serving")).hasToString("[1,0,1]");
            assertThat(run.err()).contains("1 drop, 2 cells, 3 users, 1 antenna", "[1, 2]");
        }
        Invocation.of("beams", file, "--noise=1", "--scheme=zf").refusedWith("--serving", "2 cells, 3 users");
        Invocation.of("beams", file, "--noise=1", "--scheme=zf", "--serving=1,2,2")
                .refusedWith("user 1 has the cell 2, but cells run from 0 to 1");
        Invocation.of("beams", file, "--noise=1", "--scheme=zf", "--serving=1,0")
                .refusedWith("2 users, but the channels have 3");
    }

    @Test
    void readsARayTracersAxes() {
        Path file = Path.of(System.getProperty("cobeam.root"), "validation/vectors/traced/sionna-cfr.npz");
        Invocation.of("beams", file, "--noise=1e-12", "--scheme=zf").refusedWith("[6, 1, 2, 4, 1, 16]", "--axes");
        Invocation run = Invocation.of(
                        "beams",
                        file,
                        "--noise=1e-12",
                        "--scheme=max-slnr",
                        "--axes=rx,rx_ant,tx,tx_ant,time,frequency",
                        "--serving=strongest")
                .succeeded();
        assertThat(run.err()).contains("'h_freq' [6, 1, 2, 4, 1, 16]", "16 drops, 2 cells, 6 users, 4 antennas");
        assertThat(run.out()).hasLineCount(16).doesNotContain("NaN");
    }

    @Test
    void refusesBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("h.csv"), CHANNELS);
        Path gains = Files.writeString(folder.resolve("g.csv"), "cell,user,gain\n0,0,1\n0,1,1\n");
        Invocation.of("beams", file, "--noise", "-90", "--scheme", "zf").refusedWith("--noise: must be above 0");
        Invocation.of("beams", file, "--noise", "NaN", "--scheme", "zf").refusedWith("not a finite number");
        Invocation.of("beams", file, "--noise", "1", "--scheme", "{type: free-set, bit: 1}")
                .refusedWith("did you mean 'bits'?");
        Invocation.of("beams", file, "--noise", "1", "--scheme", "zf", "--gains", gains)
                .refusedWith("g.csv", "[1, 1, 2]");
    }

    @Test
    void matchesTheIndependentModelOnItsNpyFiles() throws IOException {
        Path vectors = Path.of(System.getProperty("cobeam.root"), "validation/vectors");
        List<String> cases = Files.readAllLines(vectors.resolve("drops.jsonl"));
        assertThat(cases).isNotEmpty();
        for (String text : cases) {
            JsonNode expected = json.readTree(text);
            List<String> lines = Invocation.of(
                            "beams",
                            vectors.resolve(expected.get("channels").asText()),
                            "--noise",
                            expected.get("noise"),
                            "--scheme",
                            expected.get("scheme").asText())
                    .succeeded()
                    .out()
                    .lines()
                    .toList();
            assertThat(lines).hasSize(expected.get("rates").size());
            for (int drop = 0; drop < lines.size(); drop++) {
                JsonNode line = json.readTree(lines.get(drop));
                assertThat(line.path("set"))
                        .as(expected.get("scheme").asText())
                        .isEqualTo(expected.get("sets").path(drop));
                assertThat(json.treeToValue(line.get("rates"), double[].class))
                        .as(expected.get("scheme").asText())
                        .containsExactly(
                                json.treeToValue(expected.get("rates").get(drop), double[].class), within(1e-6));
            }
        }
    }
}
