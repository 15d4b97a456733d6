package org.cobeam.mac.internal.harq;

import java.util.Arrays;

/**
 * The interference and noise that one user expects on each subband when it is served.
 *
 * <p>What it met when it was last served is the best guide, but goes stale. What it overhears at each report is fresh, but
 * is not what it would meet, because neighbours null only users who are served. So the user learns the ratio of the two,
 * and while it is not served, its estimate follows the overheard level times that ratio.
 */
final class InterferenceEstimate {
    /** Protected and unprotected slots differ by tens of dB, so each kind has its own estimate. */
    static final int KINDS = 2;

    private static final double SMOOTHING = 0.25;

    /** A level is fresh for this many reports. */
    private static final int FRESH_REPORTS = 2;

    /** A user who is served for this many reports on end takes the level that it last overheard as still true. */
    private static final int LONG_SERVICE_REPORTS = 64;

    private static final int NEVER = Integer.MAX_VALUE;

    /** Near the noise floor the two levels say nothing about their ratio. */
    private static final double TELLING_LEVEL = 4;

    private final int subbands;
    // [kind][subband]
    private final double[] levels;
    private final int[] reportsSinceServed;
    // [subband]
    private final double[] overheard;
    private final int[] reportsSinceOverheard;
    private final int[] reportsInService;
    // [kind]; NaN until it is learned.
    private final double[] ratios = new double[KINDS];

    InterferenceEstimate(int subbands) {
        this.subbands = subbands;
        levels = new double[KINDS * subbands];
        reportsSinceServed = new int[levels.length];
        overheard = new double[subbands];
        reportsSinceOverheard = new int[subbands];
        reportsInService = new int[subbands];
    }

    /** Starts from a guess, which the first measurement replaces. */
    void reset(double guess) {
        Arrays.fill(overheard, guess);
        Arrays.fill(reportsSinceOverheard, NEVER);
        forgetService();
    }

    /** Keeps only what a user who has never been served can know. */
    void forgetService() {
        Arrays.setAll(levels, at -> overheard[at % subbands]);
        Arrays.fill(reportsSinceServed, NEVER);
        Arrays.fill(ratios, Double.NaN);
        Arrays.fill(reportsInService, 0);
    }

    /** Takes what the user met in a slot in which it was served. */
    void met(int kind, int subband, double level) {
        int at = kind * subbands + subband;
        if (reportsSinceServed[at] == NEVER) {
            levels[at] = level;
        } else if (reportsSinceServed[at] > FRESH_REPORTS) {
            levels[at] = towards(levels[at], level, 1);
        } else {
            levels[at] += SMOOTHING * (level - levels[at]);
        }
        reportsSinceServed[at] = 0;
    }

    /** Takes what the user heard of other cells in a slot in which it was not served. */
    void overhear(int subband, double level) {
        overheard[subband] =
                reportsSinceOverheard[subband] > FRESH_REPORTS ? level : towards(overheard[subband], level, 1);
        reportsSinceOverheard[subband] = 0;
    }

    /** Brings a subband's estimates up to date. Call it once for each report. */
    void update(int subband) {
        reportsInService[subband] =
                reportsSinceOverheard[subband] == 0 ? 0 : Math.min(LONG_SERVICE_REPORTS, reportsInService[subband] + 1);
        for (int kind = 0; kind < KINDS; kind++) {
            int at = kind * subbands + subband;
            if (reportsSinceServed[at] == 0) {
                learnRatio(kind, levels[at], subband);
            } else if (reportsSinceOverheard[subband] == 0) {
                double expected = Math.max(1, overheard[subband] * ratio(kind));
                levels[at] = reportsSinceServed[at] == NEVER ? expected : towards(levels[at], expected, 3);
            }
            reportsSinceServed[at] = older(reportsSinceServed[at]);
        }
        reportsSinceOverheard[subband] = older(reportsSinceOverheard[subband]);
    }

    double level(int kind, int subband) {
        return levels[kind * subbands + subband];
    }

    /** Returns what the user meets when it is served, over what it overhears when it is not. */
    double ratio(int kind) {
        return !Double.isNaN(ratios[kind]) ? ratios[kind] : kind > 0 ? ratio(0) : 1;
    }

    private void learnRatio(int kind, double level, int subband) {
        // Otherwise its ratio would stay that of its first slots, before any null, and put off the users who wait.
        boolean usable =
                reportsSinceOverheard[subband] <= FRESH_REPORTS || reportsInService[subband] == LONG_SERVICE_REPORTS;
        if ((usable || Double.isNaN(ratios[kind])) && Math.max(level, overheard[subband]) > TELLING_LEVEL) {
            double ratio = level / overheard[subband];
            ratios[kind] = Double.isNaN(ratios[kind]) ? ratio : towards(ratios[kind], ratio, 4);
        }
    }

    private static int older(int reports) {
        return reports == NEVER ? NEVER : Math.min(FRESH_REPORTS + 1, reports + 1);
    }

    /** Moves a level 1 / 2^halvings of the way to another, in decibels. Square roots are cheaper than logarithms. */
    static double towards(double from, double to, int halvings) {
        double step = to / from;
        for (int i = 0; i < halvings; i++) {
            step = Math.sqrt(step);
        }
        return from * step;
    }
}
