package org.cobeam.validation.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.knowledge.TypeOneCodebook;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.spi.catalog.StandardCatalog;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Text;

/** The error of a channel estimate against its closed form, and the Type I codebook against the standard's sizes. */
public final class KnowledgeLaws {
    private static final int ANTENNAS = 4;
    private static final int SOUNDINGS = 10_000;
    private static final List<Double> PILOT_SNRS_DB = List.of(-10.0, 0.0, 10.0, 20.0, 30.0, 40.0);
    /** A user's 23 dBm, over a cell's noise of −99 dBm in 10 MHz, and the processing gain of 9 dB. */
    private static final double UPLINK_BUDGET_DB = 23 + 99 + 9;

    private static final double PROCESSING_GAIN = Decibels.toRatio(9);
    private static final String SOUNDING = "{method: sounding, uplink: {target: 100 dBm, resources: 1}}";

    /** N1, N2 and the number of precoders, 4·N1·O1·N2·O2, from TS 38.214 Table 5.2.2.2.1-2. Two ports have four. */
    private static final int[][] CODEBOOKS = {
        {1, 1, 4},
        {2, 1, 32},
        {2, 2, 256},
        {4, 1, 64},
        {3, 2, 384},
        {6, 1, 96},
        {4, 2, 512},
        {8, 1, 128},
        {4, 3, 768},
        {6, 2, 768},
        {12, 1, 192},
        {4, 4, 1024},
        {8, 2, 1024},
        {16, 1, 256}
    };

    private KnowledgeLaws() {}

    public static Section study(Lab lab) {
        Chart chart = new Chart("Error of a channel estimate", "SNR of the pilot (dB)", "Error (% of the link's power)")
                .logY()
                .note("Markers are simulated, and lines are closed forms.");
        Check check = new Check("Error of a channel estimate against the pilot's SNR (% of its closed form)", 0);
        addErrors(lab, chart, check, "pilot", "pilot_gain: 0 dB", 0, 1);
        addErrors(lab, chart, check, "sounding", SOUNDING, UPLINK_BUDGET_DB, 1);
        addErrors(lab, chart, check, "sounding by 4 users at once", SOUNDING, UPLINK_BUDGET_DB, 4);
        Section section = new Section(
                        "Channel knowledge",
                        "The MMSE estimate from a pilot of SINR ρ misses 1 / (1 + ρ) of a link's power. Users who sound on one resource put a floor under that. The Type I codebook has a precoder of norm 1 for each of its beams and four co-phases.")
                .add(chart)
                .add(check.finding());
        return withCodebooks(section);
    }

    /** All users are equally strong, and {@code budgetDb} is the pilot's SNR over the link's gain. */
    private static void addErrors(
            Lab lab, Chart chart, Check check, String name, String keys, double budgetDb, int users) {
        KnowledgeSettings settings = StandardCatalog.record(KnowledgeSettings.class, keys);
        DoubleUnaryOperator closedForm =
                snrDb -> 1 / (1 + 1 / (Decibels.toRatio(-snrDb) + (users - 1) / PROCESSING_GAIN));
        Curve errors = Curve.of(
                PILOT_SNRS_DB,
                snrDb -> errorShare(
                        settings,
                        GainTable.uniform(1, users, Decibels.toRatio(snrDb - budgetDb)),
                        lab.drops(SOUNDINGS)));
        Curve.of(PILOT_SNRS_DB, snrDb -> errors.at(snrDb).times(100))
                .asPoints(chart, name)
                .curve(name, errors.x(), errors.along(snrDb -> 100 * closedForm.applyAsDouble(snrDb)));
        for (double snrDb : PILOT_SNRS_DB) {
            check.add(
                    name + ", " + Text.plain(snrDb) + " dB",
                    100,
                    errors.at(snrDb).times(100 / closedForm.applyAsDouble(snrDb)));
        }
    }

    private static Statistic errorShare(KnowledgeSettings settings, LargeScale links, int soundings) {
        Carrier carrier = StandardCatalog.record(Carrier.class, "bandwidth: 10 MHz");
        ChannelLayout layout = new ChannelLayout(ANTENNAS);
        RandomKey key = RandomKey.of(1, Double.doubleToLongBits(links.meanSnr(0, 0)));
        ChannelModel channels = StandardPhy.channels(
                carrier, StandardCatalog.record(ChannelSettings.class, "{}"), layout, OptionalDouble.empty());
        Supplier<ChannelSource> sources = () -> channels.open(links, key.child("fading"));
        ChannelSource truth = sources.get();
        Knowledge known = StandardPhy.knowledge(settings, carrier, new PortGrid(ANTENNAS, 1, 1), OptionalDouble.empty())
                .open(truth, sources, links, key.child("sounding"));
        double[] h = layout.allocate(1);
        double[] estimate = layout.allocate(1);
        double[] shares = new double[soundings];
        for (int slot = 0; slot < soundings; slot++) {
            truth.advanceTo(slot);
            known.advanceTo(slot);
            truth.read(0, 0, 0, h, 0);
            known.read(0, 0, 0, estimate, 0);
            for (int i = 0; i < h.length; i++) {
                shares[slot] += Math.pow(h[i] - estimate[i], 2) / ANTENNAS / links.meanSnr(0, 0);
            }
        }
        return Statistic.mean(shares);
    }

    private static Section withCodebooks(Section section) {
        List<List<double[]>> books = Stream.of(CODEBOOKS)
                .map(row -> precoders(new PortGrid(row[0], row[1], 2)))
                .toList();
        List<Long> expected = Stream.of(CODEBOOKS).map(row -> (long) row[2]).toList();
        List<Long> distinct = books.stream()
                .map(book -> book.stream()
                        .map(w -> Arrays.stream(w)
                                .mapToObj(part -> Math.round(1e6 * part))
                                .toList())
                        .distinct()
                        .count())
                .toList();
        double normError = books.stream()
                .flatMap(List::stream)
                .mapToDouble(w -> Math.abs(
                        Math.sqrt(Arrays.stream(w).map(part -> part * part).sum()) - 1))
                .max()
                .orElseThrow();
        return section.add(new Chart(
                                "Sizes of the Type I codebook",
                                "Columns × rows of each polarisation",
                                "Distinct precoders")
                        .categories(Stream.of(CODEBOOKS)
                                .map(row -> row[0] + "×" + row[1])
                                .toList())
                        .bars(
                                "Cobeam",
                                distinct.stream().mapToDouble(size -> size).toArray(),
                                new double[0])
                        .bars(
                                "TS 38.214",
                                expected.stream().mapToDouble(size -> size).toArray(),
                                new double[0]))
                .add(Check.equal("Distinct precoders of the Type I codebook, for 14 arrays", expected, distinct))
                .add(Check.holds(
                        "Largest distance of a Type I precoder's norm from 1",
                        "0",
                        String.format(Locale.ROOT, "%.0e", normError),
                        "Below 1e-12.",
                        normError < 1e-12));
    }

    private static List<double[]> precoders(PortGrid grid) {
        TypeOneCodebook codebook = new TypeOneCodebook(grid);
        List<double[]> precoders = new ArrayList<>();
        for (int index = 0; index < codebook.beams() * TypeOneCodebook.CO_PHASES; index++) {
            precoders.add(new ChannelLayout(grid.ports()).allocate(1));
            codebook.precoder(
                    index / TypeOneCodebook.CO_PHASES, index % TypeOneCodebook.CO_PHASES, precoders.get(index), 0);
        }
        return precoders;
    }
}
