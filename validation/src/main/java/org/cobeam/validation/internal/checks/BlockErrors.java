package org.cobeam.validation.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.spi.probe.HeldLink;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.link.Mcs;
import org.cobeam.scenario.spi.catalog.StandardCatalog;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Text;

/** The share of packets that the NR link loses at a fixed MCS and SINR, against the table of error curves. */
final class BlockErrors {
    private static final double MARGIN_DB = 2.5;
    private static final int BLOCKS = 20_000;
    private static final double TEN_PERCENT_QUANTILE = 1.2816;
    /** Where the curve is sampled, in slopes from its threshold. */
    private static final List<Double> OFFSETS = List.of(-1.0, -0.5, 0.0, 0.5, 1.0);

    /** An MCS of table 2 on 52 PRBs of 132 elements, sized by the steps of TS 38.214 5.1.3.2 and TS 38.212 5.2.2. */
    private record Format(int mcs, int blockBits, int codeBlocks, int codeBlockBits) {}

    private static final List<Format> FORMATS = List.of(
            new Format(0, 1608, 1, 1624),
            new Format(4, 8064, 1, 8088),
            new Format(10, 17_424, 3, 5840),
            new Format(16, 28_680, 4, 7200),
            new Format(22, 39_936, 5, 8016),
            new Format(27, 51_216, 7, 7344));

    private BlockErrors() {}

    static void addTo(Section section, Lab lab) {
        Chart chart = new Chart("Block errors on 52 PRBs", "SINR (dB)", "Block error rate")
                .logY()
                .note(
                        "Markers are counted from lost packets, and lines are the table with the 2.5 dB receiver margin.");
        Chart closeUp = new Chart("The same, close up", "SINR above a code block's 10 % point (dB)", "Block error rate")
                .logY()
                .note("A block fails if any of its 1 to 7 code blocks does.");
        Check check = new Check("Block error rate of six MCSs, against the table", 0);
        for (Format format : FORMATS) {
            String name = "MCS " + format.mcs();
            Mcs.Fit fit = interpolate(format);
            double thresholdDb = fit.thresholdDb() + MARGIN_DB;
            DoubleUnaryOperator table = sinrDb -> 1
                    - Math.pow(
                            NormalDistribution.of(0, 1)
                                    .cumulativeProbability(
                                            TEN_PERCENT_QUANTILE + (sinrDb - thresholdDb) / fit.slopeDb()),
                            format.codeBlocks());
            List<Double> sinrsDb = OFFSETS.stream()
                    .map(slopes -> Math.round(100 * (thresholdDb + slopes * fit.slopeDb())) / 100.0)
                    .toList();
            Curve lost = new Curve(
                    sinrsDb, lab.each(sinrsDb.size(), i -> lostShare(format, sinrsDb.get(i), lab.drops(BLOCKS))));
            check.add(chart, name, lost, "dB", table);
            Curve shifted = new Curve(
                    sinrsDb.stream().map(sinrDb -> sinrDb - thresholdDb).toList(), lost.ys());
            shifted.asPoints(closeUp, name).curve(name, shifted.x(), lost.along(table));
        }
        section.add(chart).add(closeUp).add(check.finding());
    }

    private static Mcs.Fit interpolate(Format format) {
        List<Mcs.Fit> fits = Mcs.table(2).get(format.mcs()).fits();
        int below = (int) fits.stream()
                .filter(fit -> fit.codeBlockBits() < format.codeBlockBits())
                .count();
        Mcs.Fit low = fits.get(below - 1);
        Mcs.Fit high = fits.get(below);
        double share = Math.log(format.codeBlockBits() / low.codeBlockBits())
                / Math.log(high.codeBlockBits() / low.codeBlockBits());
        return new Mcs.Fit(
                format.codeBlockBits(),
                (1 - share) * low.thresholdDb() + share * high.thresholdDb(),
                (1 - share) * low.slopeDb() + share * high.slopeDb());
    }

    private static HeldLink heldLink(RandomKey key) {
        String link = "link: {max_transmissions: 1, receiver_margin: " + Text.plain(MARGIN_DB) + " dB}";
        return new HeldLink(
                StandardCatalog.record(MacSettings.class, link),
                StandardCatalog.record(Carrier.class, "bandwidth: 10 MHz"),
                key);
    }

    private static Statistic lostShare(Format format, double sinrDb, int blocks) {
        int bytes = format.blockBits() / Byte.SIZE;
        HeldLink probe = heldLink(new RandomKey(0));
        // The lowest report at which link adaptation sends a block of the standard's size. Without one, the check
        // fails.
        OptionalDouble reportDb = IntStream.range(-100, 400)
                .mapToDouble(tenths -> tenths / 10.0)
                .filter(db -> probe.blockBytes(db) == bytes)
                .findFirst();
        HeldLink link = heldLink(RandomKey.of(1, Double.doubleToLongBits(sinrDb)));
        double[] lost = new double[blocks];
        Arrays.setAll(
                lost,
                block -> reportDb.isEmpty() ? Double.NaN : link.loses(bytes, reportDb.getAsDouble(), sinrDb) ? 1 : 0);
        return Statistic.mean(lost);
    }
}
