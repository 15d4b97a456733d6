package org.cobeam.phy.internal.channel.clusters;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cobeam.phy.internal.table.NumberTable;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.TableRelease;

/** TR 38.901 Table 7.5-6 in one release, at one frequency. */
final class SpreadTable {
    private final Map<String, Double> values = new HashMap<>();
    private final double frequencyHz;

    /** A link's state. O2I is that of a user behind a wall. */
    enum State {
        LOS,
        NLOS,
        O2I
    }

    SpreadTable(TableRelease release, double frequencyHz) {
        this.frequencyHz = frequencyHz;
        read(TableRelease.V16);
        if (release != TableRelease.V16) {
            read(release);
        }
    }

    double get(Environment environment, State state, String parameter) {
        String name = environment + "-" + state + " " + parameter;
        return Objects.requireNonNull(values.get(name), name);
    }

    /** Returns the frequency that the formulas take: the table's notes raise it to 2 GHz in UMi, and else to 6 GHz. */
    double flooredGhz(Environment environment) {
        return Math.max(frequencyHz / 1e9, environment == Environment.UMI ? 2 : 6);
    }

    private void read(TableRelease release) {
        List<String[]> rows =
                NumberTable.words(SpreadTable.class, "spreads-" + release.name().toLowerCase(Locale.ROOT) + ".txt");
        String[] columns = rows.get(0);
        for (String[] row : rows.subList(1, rows.size())) {
            for (int column = 1; column < row.length; column++) {
                if (!row[column].equals("-")) {
                    double ghz = flooredGhz(Environment.valueOf(columns[column].substring(0, 3)));
                    values.put(columns[column] + " " + row[0], evaluate(row[column].split(",", -1), ghz));
                }
            }
        }
    }

    private static double evaluate(String[] terms, double ghz) {
        double constant = Double.parseDouble(terms[0]);
        return terms.length == 1
                ? constant
                : constant + Double.parseDouble(terms[1]) * Math.log10(Double.parseDouble(terms[2]) + ghz);
    }
}
