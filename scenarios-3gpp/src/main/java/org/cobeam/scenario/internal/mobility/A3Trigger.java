package org.cobeam.scenario.internal.mobility;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** One user's handover timers, one for each neighbour. */
public final class A3Trigger {
    private static final long IDLE = Long.MAX_VALUE;

    private final Handover settings;
    private final long[] strongerSinceNs;

    public A3Trigger(Handover settings, int cells) {
        this.settings = settings;
        strongerSinceNs = new long[cells];
        Arrays.fill(strongerSinceNs, IDLE);
    }

    /** Takes a measurement, and returns the strongest cell whose timer has run out, or else the serving cell. */
    public int choose(int serving, IntToDoubleFunction powerDbm, long nowNs) {
        double thresholdDbm = powerDbm.applyAsDouble(serving) + settings.hysteresisDb();
        int target = serving;
        for (int cell = 0; cell < strongerSinceNs.length; cell++) {
            if (powerDbm.applyAsDouble(cell) <= thresholdDbm) {
                strongerSinceNs[cell] = IDLE;
                continue;
            }
            strongerSinceNs[cell] = Math.min(strongerSinceNs[cell], nowNs);
            if (nowNs - strongerSinceNs[cell] >= settings.timeToTriggerNs()
                    && powerDbm.applyAsDouble(cell) > powerDbm.applyAsDouble(target)) {
                target = cell;
            }
        }
        if (target != serving) {
            Arrays.fill(strongerSinceNs, IDLE);
        }
        return target;
    }
}
