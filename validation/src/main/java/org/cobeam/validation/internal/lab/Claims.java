package org.cobeam.validation.internal.lab;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rules that judge the paper's claims. All published percentages get the same tolerance. */
public final class Claims {
    /** Allows for the paper's rounding to whole per cent, and for its unstated sampling error. */
    public static final int TOLERANCE_POINTS = 2;

    private Claims() {}

    /** Judges a published percentage of which more is better. */
    public static Finding percent(String subject, int published, Statistic ours) {
        return judge(
                subject,
                published + " %",
                ours.text(1) + " %",
                "Within " + TOLERANCE_POINTS + " points.",
                new Gap(published, ours),
                new Gap(published, ours));
    }

    /** Judges a published range against our lowest and highest percentage. */
    public static Finding range(String subject, int low, int high, Curve ours) {
        return judge(
                subject,
                (low == high ? "" : low + " to ") + high + " %",
                ours.lowest().text(1) + " to " + ours.highest().text(1) + " %",
                "Our lowest and highest value are both within " + TOLERANCE_POINTS + " points.",
                new Gap(low, ours.lowest()),
                new Gap(high, ours.highest()));
    }

    /** Judges a claim in words by a least value that stands for it. */
    public static Finding atLeast(String subject, String published, Statistic oursPercent, int leastPercent) {
        double margin = oursPercent.value() - leastPercent;
        return new Finding(
                subject,
                published,
                oursPercent.text(1) + " %",
                "At least " + leastPercent + " %.",
                verdict(margin >= 0),
                Math.abs(margin) < oursPercent.ci95());
    }

    /**
     * Judges a claim about which choice is best at each of several points.
     *
     * @param leaders for each point, the best choice and then those that tie with it
     */
    public static <T> Finding ranking(
            String subject, String published, List<List<T>> leaders, String criterion, Predicate<List<T>> holds) {
        boolean held = holds.test(leaders.stream().map(tied -> tied.get(0)).toList());
        return new Finding(
                subject,
                published,
                Text.list(leaders.stream()
                        .map(tied -> tied.stream().map(String::valueOf).collect(Collectors.joining(" or ")))),
                criterion,
                verdict(held),
                Lists.cartesianProduct(leaders).stream().anyMatch(best -> holds.test(best) != held));
    }

    public static Finding holds(String subject, String published, String ours, String criterion, boolean holds) {
        return new Finding(subject, published, ours, criterion, verdict(holds), false);
    }

    private static Verdict verdict(boolean holds) {
        return holds ? Verdict.REPRODUCED : Verdict.NOT_REPRODUCED;
    }

    private record Gap(int published, Statistic ours) {
        double points(int intervals) {
            return ours.value() + intervals * ours.ci95() - published;
        }
    }

    private static Finding judge(String subject, String published, String ours, String criterion, Gap low, Gap high) {
        IntFunction<Verdict> shifted = intervals -> {
            double least = Math.min(low.points(intervals), high.points(intervals));
            double most = Math.max(low.points(intervals), high.points(intervals));
            return least >= -TOLERANCE_POINTS && most > TOLERANCE_POINTS
                    ? Verdict.EXCEEDED
                    : verdict(least >= -TOLERANCE_POINTS);
        };
        return new Finding(
                subject, published, ours, criterion, shifted.apply(0), shifted.apply(-1) != shifted.apply(1));
    }
}
