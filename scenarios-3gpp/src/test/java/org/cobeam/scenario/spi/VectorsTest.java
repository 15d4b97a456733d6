package org.cobeam.scenario.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cobeam.config.spi.array.DropArray;
import org.cobeam.mac.Scheme;
import org.cobeam.scenario.spi.catalog.StandardCatalog;
import org.junit.jupiter.api.Test;

class VectorsTest {
    @Test
    void setsAndRatesMatchTheIndependentModel() throws IOException {
        Path folder = Path.of(System.getProperty("cobeam.root"), "validation/vectors");
        ObjectMapper json = new ObjectMapper();
        List<String> lines = Files.readAllLines(folder.resolve("drops.jsonl"));
        assertThat(lines).hasSize(69);
        for (String line : lines) {
            JsonNode row = json.readTree(line);
            DropArray channels =
                    DropArray.channels(folder.resolve(row.get("channels").asText()));
            List<Integer> shape = channels.shape();
            BeamSolver solver = new BeamSolver(
                    StandardCatalog.choice(Scheme.class, row.get("scheme").asText()),
                    shape.get(1),
                    shape.get(2),
                    shape.get(3),
                    row.get("noise").asDouble(),
                    1);
            for (int drop = 0; drop < shape.get(0); drop++) {
                BeamSolution solution = solver.solve(drop, channels.drop(drop), null);
                String which = line.substring(0, 120);
                assertThat(json.<JsonNode>valueToTree(solution.set()))
                        .as(which)
                        .isEqualTo(
                                row.get("sets").isNull()
                                        ? row.get("sets")
                                        : row.get("sets").get(drop));
                assertThat(solution.ratesBpsHz())
                        .as(which)
                        .containsExactly(json.treeToValue(row.get("rates").get(drop), double[].class), within(1e-6));
            }
        }
    }
}
