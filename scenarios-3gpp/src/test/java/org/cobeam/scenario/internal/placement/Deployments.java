package org.cobeam.scenario.internal.placement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.cobeam.scenario.spi.settings.Settings;

/** Opens deployments from scenario text, as a user's file would. */
public final class Deployments {
    private Deployments() {}

    public static Settings settings(String... lines) {
        return settings(Scenario.parse(String.join("\n", lines)));
    }

    public static Point point(String... lines) {
        return Point.allOf(Scenario.parse(String.join("\n", lines)).source()).get(0);
    }

    public static Settings settings(Scenario scenario) {
        return Point.allOf(scenario.source()).get(0).settings();
    }

    public static DeploymentSource open(String... lines) {
        return open(settings(lines));
    }

    public static DeploymentSource open(Settings settings) {
        return settings.geometry().open(settings.carrier());
    }

    public static Deployment drop(String... lines) {
        return open(lines).drop(RandomKey.of(1, 0));
    }

    /** Writes the files of a deployment and returns the line that names them. Empty users are left out. */
    public static String csv(Path folder, String cells, String users) throws IOException {
        String line = "layout: {type: csv, cells: '" + Files.writeString(folder.resolve("cells.csv"), cells) + "'";
        return line
                + (users.isEmpty() ? "}" : ", users: '" + Files.writeString(folder.resolve("users.csv"), users) + "'}");
    }

    public static double snrDb(Deployment drop, int cell, int user) {
        return 10 * Math.log10(drop.meanSnr(cell, user));
    }

    public static Position place(Deployment drop, int user) {
        return drop.userPosition(user).orElseThrow();
    }

    public static List<Position> cellPlaces(Deployment drop) {
        return drop.map().cells().stream()
                .map(cell -> new Position(cell.xM(), cell.yM()))
                .toList();
    }

    public static int strongestCell(Deployment drop, int user) {
        return IntStream.range(0, drop.cells())
                .boxed()
                .max(Comparator.comparingDouble(cell -> drop.meanSnr(cell, user)))
                .orElseThrow();
    }
}
