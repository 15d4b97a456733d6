package org.cobeam.scenario.internal.warning;

import java.util.List;
import java.util.function.Function;
import org.cobeam.config.spi.SweepPoint;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/**
 * Finds what is legal in a scenario but likely to mislead. To warn of something new, add a rule. A warning is one line
 * that names the key and the remedy.
 *
 * @param packets true for {@code run}, false for {@code rates}
 */
public record Warnings(SweepPoint<Settings> point, DeploymentSource deployments, boolean packets) {
    private static final List<Function<Warnings, List<String>>> RULES = List.of(
            scenario -> scenario.deployments().warnings(),
            scenario -> scenario.packets()
                    ? TraceRemarks.warnings(scenario.point().settings().packets())
                    : List.of(),
            scenario -> WallFrequency.warnings(scenario.point()),
            scenario -> FlatBand.warnings(scenario.point().settings(), scenario.deployments(), scenario.packets()),
            scenario -> SoundingLimits.warnings(scenario.point(), scenario.deployments(), scenario.packets()),
            scenario -> ClusterSchedulerLimits.warnings(scenario.point().settings(), scenario.packets()),
            scenario -> IgnoredKeys.warnings(scenario.point(), scenario.deployments(), scenario.packets()));

    public List<String> all() {
        return RULES.stream().flatMap(rule -> rule.apply(this).stream()).toList();
    }
}
