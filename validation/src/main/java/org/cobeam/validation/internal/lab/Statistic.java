package org.cobeam.validation.internal.lab;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.cobeam.campaign.spi.statistics.Moments;

/**
 * A mean over drops, or a smooth function of several means over the same drops. It keeps each drop's first-order effect
 * on the value (the delta method), so the intervals of ratios and differences take the pairing into account.
 */
public final class Statistic {
    private final double value;
    private final double[] effects;

    private Statistic(double value, double[] effects) {
        this.value = value;
        this.effects = effects;
    }

    public static Statistic mean(double... samples) {
        double mean = Arrays.stream(samples).average().orElseThrow();
        return new Statistic(
                mean, Arrays.stream(samples).map(sample -> sample - mean).toArray());
    }

    /** Returns the share of drops for which a condition holds. */
    public static Statistic share(double[] samples, DoublePredicate condition) {
        return mean(Arrays.stream(samples)
                .map(sample -> condition.test(sample) ? 1 : 0)
                .toArray());
    }

    public static Statistic average(List<Statistic> parts) {
        return parts.stream()
                .reduce((sum, part) -> sum.combine(1, part, 1, sum.value + part.value))
                .orElseThrow()
                .times(1.0 / parts.size());
    }

    public double value() {
        return value;
    }

    /** Returns the half-width of the 95 % Student-t interval. */
    public double ci95() {
        Moments moments = new Moments();
        Arrays.stream(effects).forEach(moments::add);
        return moments.estimate().ci95();
    }

    public Statistic times(double factor) {
        return combine(factor, this, 0, factor * value);
    }

    public Statistic minus(Statistic other) {
        return combine(1, other, -1, value - other.value);
    }

    public Statistic percentOf(Statistic other) {
        double ratio = value / other.value;
        return combine(1 / other.value, other, -ratio / other.value, ratio).times(100);
    }

    public Statistic percentAbove(Statistic other) {
        return minus(other).percentOf(other);
    }

    /** Returns the value and its interval, as in {@code 97.1 ± 0.3}. */
    public String text(int decimals) {
        return Text.fixed(value, decimals) + " ± " + Text.fixed(ci95(), decimals);
    }

    private Statistic combine(double ownSlope, Statistic other, double otherSlope, double result) {
        if (other.effects.length != effects.length) {
            throw new IllegalArgumentException("only statistics of the same drops can be combined");
        }
        double[] combined = new double[effects.length];
        Arrays.setAll(combined, drop -> ownSlope * effects[drop] + otherSlope * other.effects[drop]);
        return new Statistic(result, combined);
    }
}
