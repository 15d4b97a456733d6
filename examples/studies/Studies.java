import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.campaign.Results.Interval;
import org.cobeam.scenario.Scenario;

/**
 * Runs the studies of docs/when-coordination-pays.md, prints their paired gains and draws them. From the checkout:
 *
 * <pre>java -cp cli/target/cobeam.jar examples/studies/Studies.java RESULTS_DIR IMAGE_DIR [STUDY ...] [key=value ...]</pre>
 */
public final class Studies {
    private static final String BASELINE = "max-slnr";
    private static final String OURS = "co-schedule";
    private static final List<String> RIVALS = List.of("max-snr", "robust-slnr");
    private static final List<String> DRAWN = List.of("max-snr", "free-set", "robust-slnr", OURS);
    private static final List<String> COLOURS = List.of("#666666", "#d55e00", "#009e73", "#0072b2");

    private static final Metric CELL = new Metric("Cell throughput", "cell_throughput_mbps");
    private static final Metric GEOMEAN = new Metric("Geometric mean of users", "user_throughput_geomean_mbps");
    private static final List<Metric> FULL_BUFFERS =
            List.of(GEOMEAN, new Metric("5th-percentile user", "user_throughput_p5_mbps"), CELL);
    private static final List<Metric> FILES = List.of(
            new Metric("Mean file throughput", "upt_mean_mbps"),
            new Metric("5th-percentile file throughput", "upt_p5_mbps"),
            new Metric("Utilisation", "resource_utilisation"));
    private static final Metric BACKHAUL = new Metric("Backhaul", "backhaul_kbps");

    private static final List<Study> STUDIES = List.of(
            new Study("full-buffers", FULL_BUFFERS, List.of()),
            new Study("latency", FILES, List.of("0 ms backhaul", "2 ms", "20 ms", "60 ms")),
            new Study("corners-full", FULL_BUFFERS, List.of()),
            new Study("corners-light", FILES, List.of()),
            new Study(
                    "radios",
                    List.of(GEOMEAN, CELL),
                    List.of(
                            "1 user antenna",
                            "2 user antennas",
                            "4 user antennas",
                            "Codebook",
                            "Prediction",
                            "Up to 4 streams")),
            new Study("steps", List.of(CELL, GEOMEAN), List.of()),
            new Study("many-clusters", FULL_BUFFERS, List.of()));

    private static final int LABEL_WIDTH = 120;
    private static final int PANEL_WIDTH = 320;
    private static final int PLOT_WIDTH = 295;
    private static final int TOP = 54;
    private static final int ROW_HEIGHT = 46;

    private record Metric(String title, String column) {}

    /** A study with labels, one for each sweep point, gets a plot of its first two metrics. */
    private record Study(String name, List<Metric> metrics, List<String> labels) {}

    private final StringBuilder svg = new StringBuilder();
    private final Study study;
    private final Results results;

    private Studies(Study study, Results results) {
        this.study = study;
        this.results = results;
    }

    public static void main(String[] args) throws IOException {
        List<String> known = STUDIES.stream().map(Study::name).toList();
        List<String> options = Stream.of(args).skip(2).toList();
        List<String> named =
                options.stream().filter(word -> !word.contains("=")).toList();
        if (args.length < 2 || !known.containsAll(named)) {
            System.err.println("usage: Studies.java RESULTS_DIR IMAGE_DIR [STUDY ...] [key=value ...]");
            System.err.println("studies: " + String.join(", ", known));
            System.exit(2);
        }
        Path images = Files.createDirectories(Path.of(args[1]));
        for (String name : named.isEmpty() ? known : named) {
            Study study = STUDIES.get(known.indexOf(name));
            Scenario scenario = Scenario.load(Path.of("examples/studies", name + ".yaml"));
            for (String option : options) {
                String[] override = option.split("=", 2);
                scenario = override.length == 2 ? scenario.with(override[0], override[1]) : scenario;
            }
            Studies done = run(study, scenario, Path.of(args[0], name));
            if (!study.labels().isEmpty()) {
                Files.writeString(images.resolve("study-" + name + ".svg"), done.draw());
            }
        }
    }

    /** The folder keeps every drop, so another baseline costs no simulation. */
    private static Studies run(Study study, Scenario scenario, Path folder) {
        System.out.println("## " + study.name());
        Studies main = new Studies(study, Campaign.run(scenario).out(folder).execute());
        main.results.warnings().forEach(System.out::println);
        main.print(BASELINE, main.schemes());
        if (main.schemes().contains(OURS)) {
            for (String rival : RIVALS) {
                Campaign against = Campaign.run(scenario.with("baseline", rival));
                new Studies(study, against.out(folder).execute()).print(rival, List.of(OURS));
            }
            Campaign.run(scenario).out(folder).execute();
        }
        return main;
    }

    private List<String> schemes() {
        return results.summary().stream().map(Results.Row::scheme).distinct().toList();
    }

    private List<String[]> points() {
        return results.summary().stream()
                .map(Results.Row::point)
                .distinct()
                .map(Map::values)
                .map(values -> values.toArray(String[]::new))
                .toList();
    }

    private void print(String baseline, List<String> schemes) {
        List<Metric> metrics = new ArrayList<>(study.metrics());
        metrics.add(BACKHAUL);
        System.out.println("Value, and gain over " + baseline + " in %, of "
                + metrics.stream().map(Metric::column).toList());
        for (String[] point : points()) {
            System.out.println("  " + String.join(", ", point));
            for (String scheme : schemes) {
                System.out.printf("    %-18s", scheme);
                for (Metric metric : metrics) {
                    double value = results.get(scheme, metric.column(), point).mean();
                    String gain =
                            scheme.equals(baseline) ? "" : text(results.gainPercent(scheme, metric.column(), point));
                    System.out.printf(Locale.ROOT, " | %7.2f %-25s", value, gain);
                }
                System.out.println();
            }
        }
    }

    private static String text(Interval gain) {
        if (Double.isNaN(gain.low())) {
            return Double.isNaN(gain.value()) ? "" : String.format(Locale.ROOT, "%+.1f (too few drops)", gain.value());
        }
        return String.format(Locale.ROOT, "%+.1f (%+.1f to %+.1f)", gain.value(), gain.low(), gain.high());
    }

    private String draw() {
        int bottom = TOP + ROW_HEIGHT * study.labels().size();
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 %1$d' width='760' font-family='sans-serif'"
                        + " font-size='12' text-anchor='middle'><rect width='760' height='%1$d' fill='#fff'/>",
                bottom + 42);
        for (int i = 0; i < DRAWN.size(); i++) {
            add("<text x='%d' y='18' fill='%s'>● %s</text>", 260 + 110 * i, COLOURS.get(i), DRAWN.get(i));
        }
        for (int row = 0; row < study.labels().size(); row++) {
            int y = TOP + row * ROW_HEIGHT;
            add("<rect y='%d' width='760' height='%d' fill='%s'/>", y, ROW_HEIGHT, row % 2 == 0 ? "#f4f4f4" : "#fff");
            add(
                    "<text x='%d' y='%d' text-anchor='end'>%s</text>",
                    LABEL_WIDTH - 10, y + ROW_HEIGHT / 2 + 4, study.labels().get(row));
        }
        for (int i = 0; i < 2; i++) {
            add("<g transform='translate(%d)'>", LABEL_WIDTH + i * PANEL_WIDTH);
            drawPanel(study.metrics().get(i), bottom);
            add("</g>");
        }
        return svg + "</svg>\n";
    }

    private void drawPanel(Metric metric, int bottom) {
        List<Interval> gains = points().stream()
                .flatMap(point -> DRAWN.stream().map(scheme -> results.gainPercent(scheme, metric.column(), point)))
                .toList();
        double[] ends = gains.stream()
                .flatMapToDouble(gain -> DoubleStream.of(0, 1, gain.low(), gain.value(), gain.high()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = ends[0];
        double span = ends[ends.length - 1] - low;
        double scale = PLOT_WIDTH / span;
        double step = 1;
        for (int i = 0; span / step > 10; i++) {
            step *= i % 3 == 1 ? 2.5 : 2;
        }
        add("<text x='%d' y='44' font-weight='bold'>%s</text>", PLOT_WIDTH / 2, metric.title());
        add("<text x='%d' y='%d'>Gain over %s (%%)</text>", PLOT_WIDTH / 2, bottom + 34, BASELINE);
        for (long k = (long) Math.ceil(low / step); k * step <= low + span; k++) {
            double x = (k * step - low) * scale;
            add("<path d='M%.1f %dV%d' stroke='%s'/>", x, TOP, bottom, k == 0 ? "#000" : "#ddd");
            add("<text x='%.1f' y='%d'>%.0f</text>", x, bottom + 16, k * step);
        }
        for (int i = 0; i < gains.size(); i++) {
            Interval gain = gains.get(i);
            int scheme = i % DRAWN.size();
            int y = TOP + i / DRAWN.size() * ROW_HEIGHT + 9 + 9 * scheme;
            if (Double.isFinite(gain.value())) {
                add(
                        "<circle cx='%.1f' cy='%d' r='3' fill='%s'/>",
                        (gain.value() - low) * scale, y, COLOURS.get(scheme));
            }
            if (Double.isFinite(gain.low() + gain.high())) {
                add(
                        "<path d='M%.1f %dH%.1f' stroke='%s' stroke-width='1.5'/>",
                        (gain.low() - low) * scale, y, (gain.high() - low) * scale, COLOURS.get(scheme));
            }
        }
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
