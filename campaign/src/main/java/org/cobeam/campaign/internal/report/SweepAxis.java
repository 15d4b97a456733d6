package org.cobeam.campaign.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;

/**
 * The values of a swept key as an x axis.
 *
 * @param positions empty if the values are names rather than amounts of one quantity
 */
record SweepAxis(String label, List<String> names, List<Double> positions) {
    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([\\p{L}%/ ]*)");

    static SweepAxis of(String key, List<String> values) {
        List<Matcher> amounts =
                values.stream().map(AMOUNT::matcher).filter(Matcher::matches).toList();
        if (amounts.size() == values.size()) {
            // Zero is the same in every linear unit, so it does not choose the axis's unit.
            String unit = amounts.stream()
                    .min(Comparator.comparing(amount -> number(amount) == 0))
                    .orElseThrow()
                    .group(2);
            String label = unit.isEmpty() ? key : key + " (" + unit + ")";
            if (amounts.stream().allMatch(amount -> amount.group(2).equals(unit))) {
                return new SweepAxis(
                        label, values, amounts.stream().map(SweepAxis::number).toList());
            }
            for (Unit quantity : List.of(
                    Unit.TIME, Unit.FREQUENCY, Unit.DATA_RATE, Unit.SIZE, Unit.LENGTH, Unit.SPEED, Unit.SHARE)) {
                List<Double> positions = convert(values, unit, quantity);
                if (!positions.isEmpty()) {
                    return new SweepAxis(label, values, positions);
                }
            }
        }
        return new SweepAxis(key, values, List.of());
    }

    private static double number(Matcher amount) {
        return Double.parseDouble(amount.group(1));
    }

    private static List<Double> convert(List<String> values, String unit, Unit quantity) {
        try {
            double one = Quantities.parse("1 " + unit, quantity);
            return values.stream()
                    .map(value -> Quantities.parse(value, quantity) / one)
                    .toList();
        } catch (InputException anotherQuantity) {
            return List.of();
        }
    }
}
