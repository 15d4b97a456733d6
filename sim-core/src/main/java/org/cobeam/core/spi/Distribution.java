package org.cobeam.core.spi;

import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramIterationValue;

/** A histogram whose memory does not grow with its samples. It keeps three significant digits above its floor. */
public final class Distribution {
    private final double floor;
    private final double stepsPerUnit;
    private final Histogram counts = new Histogram(3);

    /**
     * Creates an empty distribution.
     *
     * @param floor the smallest value told apart; smaller samples count as this
     * @param resolution the finest step between values
     */
    public Distribution(double floor, double resolution) {
        this.floor = floor;
        this.stepsPerUnit = 1 / resolution;
    }

    public void add(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a sample must be finite, not " + value);
        }
        counts.recordValue(Math.max(0, Math.round((value - floor) * stepsPerUnit)));
    }

    /** Returns the occupied bins in rising order. Distributions with equal arguments share their bin values. */
    public List<Bin> bins() {
        List<Bin> bins = new ArrayList<>();
        for (HistogramIterationValue bin : counts.recordedValues()) {
            long steps = counts.medianEquivalentValue(bin.getValueIteratedTo());
            bins.add(new Bin(floor + steps / stepsPerUnit, bin.getCountAtValueIteratedTo()));
        }
        return bins;
    }

    /** The number of samples near one value. */
    public record Bin(double value, long count) {}
}
