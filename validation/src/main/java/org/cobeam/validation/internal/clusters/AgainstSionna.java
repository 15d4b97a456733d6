package org.cobeam.validation.internal.clusters;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.path.ArrayResponse;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.TrueChannels;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.ReferenceCurves;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Text;

/** The V16 channel beside the percentiles that {@code validation/peers/sionna_channels.py} got from Sionna in the same set-up. */
public final class AgainstSionna {
    private static final int USERS = 24_000;
    private static final int QUICK_USERS = 4000;
    private static final int SIONNA_USERS = 8000;
    private static final int TIMES = 8;
    private static final int LAG = 2;
    private static final int SUBBANDS = 8;
    /** The users go 0.15 wavelengths in so many slots, most of which lie between knots. */
    private static final int STEP_SLOTS = 3;

    private static final double STEP_WAVELENGTHS = 0.15;
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.GAIN,
            Quantity.DELAY_SPREAD,
            Quantity.LARGEST_VALUE,
            Quantity.SMALLEST_VALUE,
            Quantity.TIME_CORRELATION);
    private static final String STREET = """
            layout: {sites: 1, wrap_around: false, user_drop: per-area}
            buildings: {type: tr38901, high_loss_share: 0}
            """;
    private static final Map<String, String> LAYOUTS = Map.of(
            "UMi", "preset: tr38901-umi\n" + STREET,
            "UMa", "preset: tr38901-uma\n" + STREET,
            "InH", "preset: tr38901-office\nlayout: {rows: 1, user_drop: per-area}\ncells: 3\n");

    private AgainstSionna() {}

    public static Section study(Lab lab) {
        int users = Math.max(QUICK_USERS, lab.drops(USERS));
        Section section = new Section(
                "The clustered channel beside Sionna",
                "TR 38.901 V16 in both tools: one sector with 2 × 2 vertical elements, and users with two crossed antennas all round it. Gain is the mean over 8 subbands of 20 MHz and about one wavelength of travel; the singular values are squared and relative to it. The delay spread is that seen through the antennas. Sionna 2.2 ran outside the build, on 8,000 links for each curve; Cobeam has "
                        + users + ".");
        ReferenceCurves sionna = new ReferenceCurves(AgainstSionna.class, "sionna.txt");
        for (String environment : List.of("UMi", "UMa", "InH")) {
            // Below 6 GHz, Sionna changes to another model of walls.
            for (double ghz : new double[] {environment.equals("InH") ? 3.5 : 6, 28}) {
                Point point = Sample.point(yaml(environment, ghz));
                Antennas antennas = point.settings().antennaArrays();
                Sample sample = Sample.ofDrops(lab, point, users, drop -> measure(drop, antennas));
                compare(environment + " " + Text.plain(ghz) + " GHz", sample, sionna, section);
            }
        }
        return section.scenario("UMi at 6 GHz", yaml("UMi", 6));
    }

    private static String yaml(String environment, double ghz) {
        double speedMps = STEP_WAVELENGTHS * 0.299792458 / ghz / (STEP_SLOTS * 1e-3);
        return LAYOUTS.get(environment) + """
                users_per_cell: 20
                shadowing: {type: independent}
                channel: {model: clusters}
                cell_antenna: {type: sector, elements: 1, tilt: 0 deg}
                antennas: 4
                array: {rows: 2}
                user_antennas: 2
                carrier: {frequency: %s GHz, bandwidth: 20 MHz, subbands: %s}
                fading: {type: jakes, speed: %s m/s}
                duration: %s ms
                """.formatted(ghz, SUBBANDS, speedMps, TIMES * STEP_SLOTS);
    }

    private static void compare(String where, Sample sample, ReferenceCurves sionna, Section section) {
        List<String> gaps = new ArrayList<>();
        boolean holds = true;
        for (Quantity quantity : QUANTITIES) {
            double[] ours = sample.percentiles(quantity);
            double[] theirs = sionna.row(where + " " + quantity + " mean");
            section.add(new Chart(where + ": " + quantity.text, quantity.axis(), "Links below (%)")
                    .rangeY(0, 100)
                    .dashed("Sionna", theirs, Sample.percentileAxis())
                    .line("Cobeam", ours, Sample.percentileAxis(), new double[0]));
            double worst = 0;
            for (int i = 0; i < ours.length; i++) {
                double gap = Math.abs(quantity.inDecibels() ? ours[i] - theirs[i] : 100 * (ours[i] / theirs[i] - 1));
                worst = Math.max(worst, gap);
                double errors = Math.hypot(
                        Sample.standardError(theirs, i, sample.users().size()),
                        Sample.standardError(theirs, i, SIONNA_USERS));
                holds &= Math.abs(ours[i] - theirs[i]) <= (quantity.inDecibels() ? 1 : 0.1 * theirs[i]) + 2 * errors;
            }
            gaps.add(Text.fixed(worst, 1) + (quantity.inDecibels() ? " dB" : " %"));
        }
        section.add(Check.holds(
                "Clustered channel, " + where
                        + ": gain, delay spread, largest and smallest singular value, correlation in time",
                "Sionna 2.2",
                "largest gaps " + String.join(", ", gaps),
                "At each of 19 percentiles, within 1 dB or 10 %, plus two standard errors of sampling.",
                holds));
    }

    /** Measures every user's link from cell 0. */
    private static List<Map<Quantity, Double>> measure(TrueChannels.Drop drop, Antennas antennas) {
        PathLinks links = (PathLinks) drop.deployment();
        double[][][][] h = new double[links.users()][TIMES][SUBBANDS][2 * antennas.entries()];
        for (int time = 0; time < TIMES; time++) {
            drop.channels().advanceTo((long) time * STEP_SLOTS);
            for (int at = 0; at < links.users() * SUBBANDS; at++) {
                drop.channels().read(0, at / SUBBANDS, at % SUBBANDS, h[at / SUBBANDS][time][at % SUBBANDS], 0);
            }
        }
        List<Map<Quantity, Double>> users = new ArrayList<>();
        for (int user = 0; user < links.users(); user++) {
            double power = 0;
            for (double[][] atTime : h[user]) {
                power += LinkMeasures.product(atTime, atTime) / (TIMES * SUBBANDS * antennas.entries());
            }
            double[][] now = h[user][0];
            double[][] later = h[user][LAG];
            double[] valuesDb = LinkMeasures.squaredSingularValuesDb(new double[][] {now[0]}, power);
            Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
            values.put(Quantity.GAIN, Decibels.fromRatio(power / links.sentSnr(0)));
            values.put(Quantity.DELAY_SPREAD, 1e9 * delaySpreadS(links, user, antennas));
            values.put(Quantity.LARGEST_VALUE, valuesDb[0]);
            values.put(Quantity.SMALLEST_VALUE, valuesDb[1]);
            values.put(
                    Quantity.TIME_CORRELATION,
                    LinkMeasures.product(now, later)
                            / Math.sqrt(LinkMeasures.product(now, now) * LinkMeasures.product(later, later)));
            users.add(values);
        }
        return users;
    }

    private static double delaySpreadS(PathLinks links, int user, Antennas antennas) {
        Paths paths = new Paths();
        links.trace(0, user, 0, user, paths);
        ArrayResponse response = new ArrayResponse(antennas);
        float[] entries = new float[2 * antennas.entries()];
        double[] powers = new double[paths.count()];
        for (int path = 0; path < powers.length; path++) {
            powers[path] = response.entries(paths, path, links.mount(0), links.userBearingDeg(user), entries, 0);
        }
        return LinkMeasures.spread(powers, paths::delayS);
    }
}
