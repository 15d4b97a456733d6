package org.cobeam.scenario.internal.layout.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.ValueCounts;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.Carrier;

/** Keeps cells on different carriers apart. Cobeam has one carrier, so merged cells would interfere where real ones do not. */
final class Carriers {
    private static final double MOST_DETUNING = 0.1;

    private Carriers() {}

    /** Returns the cells on the scenario's carrier, or refuses a mixture from which the user has to choose. */
    static Listing<ListedCell> select(Listing<ListedCell> all, Carrier carrier) {
        Listing<ListedCell> cells = onFrequency(all, carrier);
        for (Column column : List.of(SiteColumns.CHANNEL, SiteColumns.BAND, SiteColumns.TECHNOLOGY)) {
            if (mixed(cells, column) && !(column.equals(SiteColumns.TECHNOLOGY) && carrierKnown(cells))) {
                throw refusal(cells, column, labels(cells, column), "");
            }
        }
        List<ListedCell> unknown =
                cells.rows().stream().filter(cell -> cell.frequency().isEmpty()).toList();
        if (cells.has(SiteColumns.FREQUENCY) && !unknown.isEmpty()) {
            cells = cells.with(
                    cells.rows(), "The simulated carrier stands in for the frequency on " + cells.lines(unknown));
        }
        boolean named =
                cells.has(SiteColumns.CHANNEL) || cells.has(SiteColumns.BAND) || cells.has(SiteColumns.FREQUENCY);
        return named ? cells.with(cells.rows(), "The simulated carrier is on " + text(carrier.frequencyHz())) : cells;
    }

    /** Warns of what may be meant, as when a real layout is tried at another frequency. */
    static List<String> warnings(Listing<ListedCell> cells, Carrier carrier) {
        List<String> warnings = new ArrayList<>();
        frequenciesHz(cells).stream()
                .filter(hz -> Math.abs(hz / carrier.frequencyHz() - 1) > MOST_DETUNING)
                .findFirst()
                .ifPresent(hz -> warnings.add(cells.file().getFileName() + " has cells on " + text(hz)
                        + ", but they are simulated on carrier.frequency, which is " + text(carrier.frequencyHz())));
        if (mixed(cells, SiteColumns.OPERATOR) && !carrierKnown(cells)) {
            warnings.add(cells.file().getFileName() + " has cells of several operators, and they are simulated on one"
                    + " carrier: " + labels(cells, SiteColumns.OPERATOR) + "; choose with layout.select: ["
                    + cells.heading(SiteColumns.OPERATOR) + " = VALUE]");
        }
        return warnings;
    }

    private static Listing<ListedCell> onFrequency(Listing<ListedCell> all, Carrier carrier) {
        if (all.chosenBy().contains(SiteColumns.FREQUENCY)) {
            return all;
        }
        ValueCounts typed = new ValueCounts();
        all.rows().stream()
                .map(ListedCell::frequency)
                .filter(text -> !text.isEmpty())
                .forEach(typed::add);
        boolean numeric = all.rows().stream()
                .allMatch(cell -> cell.frequencyHz() != null || cell.frequency().isEmpty());
        List<Double> nearestFirst = frequenciesHz(all).stream()
                .sorted(Comparator.comparingDouble(hz -> Math.abs(hz - carrier.frequencyHz())))
                .toList();
        if ((numeric ? nearestFirst.size() : typed.values().size()) < 2) {
            return all;
        }
        if (numeric) {
            double keptHz = nearestFirst.get(0);
            double offHz = Math.abs(keptHz - carrier.frequencyHz());
            if (offHz <= carrier.bandwidthHz() / 2 && offHz < Math.abs(nearestFirst.get(1) - carrier.frequencyHz())) {
                Predicate<ListedCell> kept = cell -> Objects.requireNonNullElse(cell.frequencyHz(), keptHz) == keptHz;
                return all.with(
                        all.rows().stream().filter(kept).toList(),
                        "Kept the rows on " + text(keptHz) + ", and left out "
                                + all.lines(all.rows().stream()
                                        .filter(kept.negate())
                                        .toList())
                                + " on other frequencies");
            }
        }
        throw refusal(all, SiteColumns.FREQUENCY, typed, numeric ? ", or set carrier.frequency to one of them" : "");
    }

    private static List<Double> frequenciesHz(Listing<ListedCell> cells) {
        return cells.rows().stream()
                .flatMap(cell -> Stream.ofNullable(cell.frequencyHz()))
                .distinct()
                .toList();
    }

    private static boolean carrierKnown(Listing<ListedCell> cells) {
        int channel = SiteColumns.CARRIER_LABELS.indexOf(SiteColumns.CHANNEL);
        return cells.rows().stream()
                .allMatch(cell -> cell.frequencyHz() != null
                        || !cell.labels().get(channel).isEmpty());
    }

    private static boolean mixed(Listing<ListedCell> cells, Column column) {
        return !cells.chosenBy().contains(column)
                && labels(cells, column).values().stream()
                                .map(Names::fold)
                                .distinct()
                                .count()
                        > 1;
    }

    private static ValueCounts labels(Listing<ListedCell> cells, Column column) {
        int index = SiteColumns.CARRIER_LABELS.indexOf(column);
        ValueCounts tally = new ValueCounts();
        cells.rows().stream()
                .map(cell -> cell.labels().get(index))
                .filter(label -> !label.isEmpty())
                .forEach(tally::add);
        return tally;
    }

    private static InputException refusal(
            Listing<ListedCell> cells, Column column, ValueCounts values, String otherWay) {
        String heading = cells.heading(column);
        return new InputException(cells.file() + ": the cells are on several carriers, and a scenario has one: "
                + Names.quote(heading) + " holds " + values + ". Choose with layout.select: [" + heading + " = "
                + values.values().get(0) + "]" + otherWay + ". To put all on one carrier, write layout.columns: {"
                + column.name() + ": none}");
    }

    private static String text(double frequencyHz) {
        return Quantities.format(frequencyHz, Unit.FREQUENCY);
    }
}
