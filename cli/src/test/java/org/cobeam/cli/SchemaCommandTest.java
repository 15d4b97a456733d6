package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.config.spi.Trees;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An independent validator judges the schema. */
class SchemaCommandTest {
    private final Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Invocation.of("schema").succeeded().out());

    @Test
    void acceptsTheStarterAndTheExamplesAndTheirResolvedForms(@TempDir Path folder) throws IOException {
        List<Path> files = new ArrayList<>(List.of(folder.resolve("starter.yaml")));
        Invocation.of("init", files.get(0)).succeeded();
        try (Stream<Path> examples = Files.walk(Path.of(System.getProperty("cobeam.root"), "examples"))) {
            // Scenarios that name a plugin's component need that plugin's schema.
            examples.filter(file -> file.toString().endsWith(".yaml"))
                    .filter(SchemaCommandTest::needsNoPlugin)
                    .forEach(files::add);
        }
        assertThat(files).hasSizeGreaterThan(3);
        for (Path file : files) {
            assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                    .as("%s", file)
                    .isEmpty();
            if (file.endsWith("traced/munich.yaml")) {
                // Its rays exist only once Sionna RT has traced them.
                continue;
            }
            String resolved =
                    Trees.yaml(Point.allOf(Scenario.load(file).source()).get(0).resolved());
            assertThat(schema.validate(resolved, InputFormat.YAML))
                    .as("resolved %s", file)
                    .isEmpty();
        }
    }

    private static boolean needsNoPlugin(Path file) {
        return !TextFiles.read(file, 1 << 20).contains("--plugin");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"antenas: 4", "antennas: 65", "tx_power: 30", "scheduler: best", "schemes: [{type: zf, bits: 1}]"
            })
    void rejectsMistakes(String text) {
        assertThat(schema.validate(text, InputFormat.YAML)).isNotEmpty();
    }
}
