package org.cobeam.mac.internal.harq;

import org.cobeam.core.spi.Decibels;

/** An SINR offset whose steps down and up balance at the error target. They start large, to settle quickly. */
final class OuterLoop {

    private static final double FIRST_STEP_DB = 2;
    private static final double LEAST_STEP_DB = 0.5;
    private static final double STEP_DECAY = 0.99;
    // Bounds keep a user at the top or bottom MCS from winding the offset up.
    private static final double LEAST_OFFSET_DB = -30;
    private static final double MOST_OFFSET_DB = 10;

    private double offsetDb;
    private double stepDb;
    private double offset;

    void reset() {
        stepDb = FIRST_STEP_DB;
        set(0);
    }

    double offset() {
        return offset;
    }

    void update(boolean failed, double share, double errorTarget) {
        if (share > 0) {
            set(offsetDb + share * stepDb * (failed ? -1 : errorTarget / (1 - errorTarget)));
            stepDb = Math.max(LEAST_STEP_DB, stepDb * STEP_DECAY);
        }
    }

    private void set(double db) {
        offsetDb = Math.max(LEAST_OFFSET_DB, Math.min(MOST_OFFSET_DB, db));
        offset = Decibels.toRatio(offsetDb);
    }
}
