package org.cobeam.cli;

import java.util.List;
import java.util.Locale;
import org.cobeam.campaign.spi.MemoryLimit;
import org.cobeam.config.spi.Trees;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.Assumptions;
import org.cobeam.scenario.spi.Cost;
import org.cobeam.scenario.spi.Point;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Checks a scenario, and prints it with every default and with its cost.")
final class CheckCommand extends Subcommand {
    private static final int MOST_POINTS_LISTED = 30;

    @Mixin
    private ScenarioOptions scenario;

    @Override
    public Integer call() {
        List<Point> points = Point.allOf(scenario.load().source());
        List<Cost> costs = points.stream().map(Cost::of).toList();
        costs.stream()
                .flatMap(cost -> cost.notes().stream())
                .distinct()
                .forEach(note -> err().println("Note: " + note));
        costs.stream()
                .flatMap(cost -> cost.warnings().stream())
                .distinct()
                .forEach(warning -> err().println("Warning: " + warning));
        if (points.size() > 1) {
            out().println("# The first of " + points.size() + " sweep points:");
        }
        out().print(Trees.yaml(points.get(0).resolved()));
        out().println();
        for (int i = 0; points.size() > 1 && i < Math.min(points.size(), MOST_POINTS_LISTED); i++) {
            out().println("# Point " + i + ": " + Trees.flow(points.get(i).swept()));
        }
        Cost total = costs.stream().reduce(Cost::plus).orElseThrow();
        String upTo = points.size() > 1 ? "up to " : "";
        out().printf(Locale.ROOT, "# Size: %s%d cells and %d users%n", upTo, total.cells(), total.users());
        out().printf(Locale.ROOT, "# Work: %d drops over all schemes and points%n", total.drops());
        Assumptions.of(points, true).forEach(line -> out().println("# " + line));
        out().println("# run: "
                + total.packetRefusal()
                        .map(cause -> "refused, " + cause)
                        .orElse(String.format(
                                Locale.ROOT,
                                "%.1f simulated seconds in all, about %d MB of memory for each thread",
                                total.simulatedSeconds(),
                                1 + total.memoryBytes() / 1_000_000)));
        try {
            MemoryLimit.threads(total.memoryBytes());
        } catch (InputException tooLarge) {
            out().println("# run is refused on this machine: " + tooLarge.getMessage());
        }
        out().println("# rates: "
                + total.snapshotRefusal().map(cause -> "refused, " + cause).orElse("possible"));
        return 0;
    }
}
