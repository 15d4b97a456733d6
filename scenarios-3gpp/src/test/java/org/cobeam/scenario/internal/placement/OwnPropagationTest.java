package org.cobeam.scenario.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.spi.drop.Deployment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnPropagationTest {
    @Test
    void theModelInTheManualCompilesAndSetsTheLoss(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("cobeam.root"), "docs", "scenarios.md"));
        Matcher snippet = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL).matcher(manual);
        assertThat(snippet.find()).isTrue();
        Catalog catalog =
                Catalog.standard().withPlugin(Files.writeString(folder.resolve("Campus.java"), snippet.group(1)));
        String yaml =
                "propagation: campus\nbuildings: none\n" + Deployments.csv(folder, "x,y,height\n0,0,61.5", "x,y\n80,0");
        Deployment drop = Deployments.open(Deployments.settings(Scenario.parse(yaml, catalog)))
                .drop(RandomKey.of(1, 0));
        assertThat(Deployments.snrDb(drop, 0, 0)).isCloseTo(30 + 5 - (43 + 31 * 2) + 95, within(1e-9));
    }

    @Test
    void aLossThatIsNoNumberIsRefusedWithTheModelsName() {
        Catalog catalog = Catalog.standard().with("broken", Propagation.class, () -> (path, lineOfSight) -> Double.NaN);
        assertThatThrownBy(() -> Deployments.open(Deployments.settings(Scenario.parse("propagation: broken", catalog))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("broken gave a loss of NaN");
    }
}
