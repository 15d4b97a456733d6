package org.cobeam.validation.internal.lab;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One number or statement of the paper, which counts once however many ways we read it.
 *
 * @param readings first the one that counts, then those with another nulling or layout
 */
public record Claim(List<Reading> readings) {
    /**
     * One comparison, on both axes.
     *
     * @param variant how it differs from the reading that counts; empty for that one
     * @param shifted the finding with variance 2, or null if the axis plays no part
     */
    public record Reading(
            String variant, Finding finding, @Nullable Finding shifted) {
        public Finding on(SnrAxis axis) {
            return axis == SnrAxis.VARIANCE_1 || shifted == null ? finding : shifted;
        }
    }

    public Verdict verdict(SnrAxis axis) {
        return readings.get(0).on(axis).verdict();
    }

    /** Returns the verdicts of all readings on both axes. */
    public Stream<Verdict> verdicts() {
        return readings.stream()
                .flatMap(reading ->
                        Stream.of(SnrAxis.values()).map(axis -> reading.on(axis).verdict()));
    }
}
