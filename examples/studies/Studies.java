import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.scenario.Scenario;

/**
 * Runs the five studies of docs/when-coordination-pays.md and draws their paired differences. From the checkout:
 *
 * <pre>java -cp cli/target/cobeam.jar examples/studies/Studies.java RESULTS_DIR IMAGE_DIR [key=value ...]</pre>
 */
public final class Studies {
    private static final List<String> SCHEMES = List.of("free-set", "active-set", "wmmse");
    private static final List<String> COLOURS = List.of("#d55e00", "#0072b2", "#009e73");
    private static final int PANEL_WIDTH = 380;
    private static final int PLOT_WIDTH = 310;
    private static final int TOP = 56;
    private static final int BOTTOM = 246;

    private record Panel(String title, String metric, boolean percent) {}

    /** A paired difference at a place on the x axis, from 0 to 1. */
    private record Mark(double x, double y, double ci95) {}

    private final StringBuilder svg = new StringBuilder();
    private final Results results;

    private Studies(Results results) {
        this.results = results;
    }

    public static void main(String[] args) throws IOException {
        if (args.length < 2) {
            System.err.println("usage: Studies.java RESULTS_DIR IMAGE_DIR [key=value ...]");
            System.exit(2);
        }
        List<Panel> files = List.of(
                new Panel("Mean file throughput (% gain)", "upt_mean_mbps", true),
                new Panel("5th-percentile file throughput (Mbit/s gain)", "upt_p5_mbps", false));
        List<Panel> fullBuffers = List.of(
                new Panel("Cell throughput (% gain)", "cell_throughput_mbps", true),
                new Panel("5th-percentile user (Mbit/s gain)", "user_throughput_p5_mbps", false));
        Map<String, String> axes = new LinkedHashMap<>();
        axes.put("load", "Files for each user");
        axes.put("latency", "Backhaul latency, one way");
        axes.put("speed", "User speed");
        axes.put("knowledge", "Pilot gain");
        axes.put("budget", "Backhaul payload (kbit/s)");
        Path images = Files.createDirectories(Path.of(args[1]));
        for (String study : axes.keySet()) {
            Scenario scenario = Scenario.load(Path.of("examples/studies", study + ".yaml"));
            for (int i = 2; i < args.length; i++) {
                String[] override = args[i].split("=", 2);
                scenario = scenario.with(override[0], override[1]);
            }
            Results results = Campaign.run(scenario)
                    .threads(1)
                    .out(Path.of(args[0], study))
                    .execute();
            System.out.println(results.table());
            Files.writeString(
                    images.resolve("study-" + study + ".svg"),
                    new Studies(results).draw(axes.get(study), study.equals("load") ? files : fullBuffers));
        }
    }

    private String draw(String xLabel, List<Panel> panels) {
        add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 296' width='760' font-family='sans-serif'"
                + " font-size='12' text-anchor='middle'><rect width='760' height='296' fill='#fff'/>");
        for (int i = 0; i < SCHEMES.size(); i++) {
            add("<text x='%d' y='18' fill='%s'>● %s</text>", 190 + 110 * i, COLOURS.get(i), SCHEMES.get(i));
        }
        add("<text x='530' y='18'>0 = max-slnr</text>");
        for (int i = 0; i < panels.size(); i++) {
            add("<g transform='translate(%d)'>", 52 + i * PANEL_WIDTH);
            add(
                    "<text x='%d' y='44' font-weight='bold'>%s</text>",
                    PLOT_WIDTH / 2, panels.get(i).title());
            add("<text x='%d' y='286'>%s</text>", PLOT_WIDTH / 2, xLabel);
            drawPanel(panels.get(i));
            add("</g>");
        }
        return svg + "</svg>\n";
    }

    private void drawPanel(Panel panel) {
        List<String> ticks = results.sweptKeys().isEmpty()
                ? List.of("10", "100", "1000")
                : results.summary().stream().map(Studies::sweptValue).distinct().toList();
        List<List<Mark>> lines =
                SCHEMES.stream().map(scheme -> marks(scheme, panel, ticks)).toList();
        double low = 0;
        double high = 1;
        for (Mark mark : lines.stream().flatMap(List::stream).toList()) {
            low = Math.min(low, mark.y() - mark.ci95());
            high = Math.max(high, mark.y() + mark.ci95());
        }
        double step = 1;
        for (int i = 0; (high - low) / step > 7; i++) {
            step *= i % 3 == 1 ? 2.5 : 2;
        }
        double scale = (BOTTOM - TOP) / (high - low);
        double zero = BOTTOM + low * scale;
        for (long k = (long) Math.ceil(low / step); k * step <= high; k++) {
            double y = zero - k * step * scale;
            add("<path d='M0 %.1fh%d' stroke='%s'/>", y, PLOT_WIDTH, k == 0 ? "#000" : "#ddd");
            add("<text x='-6' y='%.1f' text-anchor='end'>%.0f</text>", y + 4, k * step);
        }
        for (int i = 0; i < ticks.size(); i++) {
            add("<text x='%.1f' y='266'>%s</text>", (i + 0.5) / ticks.size() * PLOT_WIDTH, ticks.get(i));
        }
        for (int i = 0; i < lines.size(); i++) {
            StringBuilder points = new StringBuilder();
            add("<g stroke='%1$s' fill='%1$s' stroke-width='1.5'>", COLOURS.get(i));
            for (Mark mark : lines.get(i)) {
                // Shifted a little, so that the schemes' intervals do not hide each other.
                double x = mark.x() * PLOT_WIDTH + 3 * (i - 1);
                double y = zero - mark.y() * scale;
                add("<circle cx='%.1f' cy='%.1f' r='2.5'/>", x, y);
                add("<path d='M%.1f %.1fv%.1f'/>", x, y - mark.ci95() * scale, 2 * mark.ci95() * scale);
                points.append(String.format(Locale.ROOT, " %.1f,%.1f", x, y));
            }
            add("<polyline fill='none' points='%s'/></g>", points.toString().strip());
        }
    }

    /** Without a sweep, a scheme's variants lie on a logarithmic axis of their backhaul traffic. */
    private List<Mark> marks(String scheme, Panel panel, List<String> ticks) {
        List<Mark> marks = new ArrayList<>();
        for (Results.Row row : results.differences()) {
            if (row.scheme().startsWith(scheme) && row.metric().equals(panel.metric())) {
                String[] point = row.point().values().toArray(String[]::new);
                double tick = point.length > 0
                        ? ticks.indexOf(sweptValue(row))
                        : Math.log10(results.get(row.scheme(), "backhaul_kbps").mean()) - 1;
                double unit = panel.percent()
                        ? results.get("max-slnr", row.metric(), point).mean() / 100
                        : 1;
                Mark mark = new Mark((tick + 0.5) / ticks.size(), row.mean() / unit, row.ci95() / unit);
                if (Double.isFinite(mark.x() + mark.y() + mark.ci95())) {
                    marks.add(mark);
                }
            }
        }
        return marks;
    }

    private static String sweptValue(Results.Row row) {
        return String.join(", ", row.point().values());
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
