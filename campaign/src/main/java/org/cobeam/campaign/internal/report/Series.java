package org.cobeam.campaign.internal.report;

import java.util.List;
import java.util.function.Function;
import org.cobeam.campaign.spi.statistics.Estimate;

/** Estimates in the form that charts take. */
final class Series {
    private final List<Estimate> estimates;

    private Series(List<Estimate> estimates) {
        this.estimates = estimates;
    }

    static <T> Series of(List<T> items, Function<T, Estimate> estimate) {
        return new Series(items.stream().map(estimate).toList());
    }

    double[] values() {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    double[] ci95() {
        return estimates.stream().mapToDouble(Estimate::ci95).toArray();
    }

    double[] lows() {
        return estimates.stream().mapToDouble(Estimate::low).toArray();
    }

    double[] highs() {
        return estimates.stream().mapToDouble(Estimate::high).toArray();
    }

    boolean defined() {
        return estimates.stream().anyMatch(estimate -> Double.isFinite(estimate.value()));
    }
}
