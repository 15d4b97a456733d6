package org.cobeam.validation.internal.lab;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cobeam.campaign.spi.page.Chart;

/** The drops of a snapshot scenario. Its curves run along the last swept key; fix any other with {@link #where}. */
public final class Rates {
    public static final String RATE_AXIS = "Rate per cell (bit/s/Hz)";
    public static final String SNR_AXIS = "SNR (dB)";

    private final List<Snapshots> points;

    Rates(List<Snapshots> points) {
        this.points = points;
    }

    public Rates where(String key, String value) {
        return new Rates(
                points.stream().filter(point -> point.swept(key).equals(value)).toList());
    }

    /** Returns a scheme's rate per cell in bit/s/Hz. */
    public Curve of(String scheme) {
        return curve(point -> Statistic.mean(point.of(scheme, "rate_per_cell_bps_hz")));
    }

    /** Returns one scheme's rate, averaged along the sweep, as a percentage of another's. */
    public Statistic percentOf(String scheme, String reference) {
        return of(scheme).average().percentOf(of(reference).average());
    }

    /** Returns the percentage by which one scheme's rate is above another's, at each point. */
    public Curve gain(String scheme, String reference) {
        return of(scheme).with(of(reference), Statistic::percentAbove);
    }

    /** Returns the size of all messages of one decision, as they were encoded. */
    public long exchangeBits(String scheme) {
        return Math.round(curve(point -> Statistic.mean(point.of(scheme, "exchange_bits")))
                .average()
                .value());
    }

    public Curve setSize(String scheme) {
        return curve(point -> Statistic.mean(point.of(scheme, "set_size")));
    }

    /** Returns how often a scheme chooses a set of this size. */
    public Curve setSizeShare(String scheme, int size) {
        return curve(point -> Statistic.share(point.of(scheme, "set_size"), chosen -> chosen == size));
    }

    /** Returns the scheme with the highest mean rate at a point, and then those that the interval cannot tell from it. */
    public List<String> leaders(List<String> schemes, double x) {
        List<String> ranked = schemes.stream()
                .sorted(Comparator.comparingDouble(scheme -> -of(scheme).at(x).value()))
                .toList();
        return ranked.stream()
                .filter(scheme -> {
                    Statistic lag = of(ranked.get(0)).at(x).minus(of(scheme).at(x));
                    return lag.value() <= lag.ci95();
                })
                .toList();
    }

    public Chart chart(String title, String xLabel, List<String> schemes) {
        Chart chart = new Chart(title, xLabel, RATE_AXIS);
        schemes.forEach(scheme -> of(scheme).asLine(chart, scheme));
        return chart;
    }

    private Curve curve(Function<Snapshots, Statistic> measure) {
        return new Curve(
                points.stream().map(Snapshots::x).toList(),
                points.stream().map(measure).toList());
    }
}
