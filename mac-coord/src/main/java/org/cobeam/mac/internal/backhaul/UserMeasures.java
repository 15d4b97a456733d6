package org.cobeam.mac.internal.backhaul;

import java.util.Arrays;
import org.cobeam.core.spi.Decibels;

/**
 * What a cell reports of one user with data, rounded as the message has it. See {@link org.cobeam.mac.UserReport}.
 *
 * @param fades one for each subband
 */
@SuppressWarnings("ArrayRecordComponent") // Each report owns its array.
public record UserMeasures(
        int id, double weight, double averageBps, double queuedBytes, double errorShare, double[] fades) {
    private static final LogScale WEIGHT = new LogScale(8, 0x1p-24, 0.25, true);
    private static final LogScale AVERAGE = new LogScale(7, 0x1p4, 0.25, false);
    private static final LogScale QUEUE = new LogScale(5, 1, 1, false);
    private static final LogScale ERROR = new LogScale(4, Decibels.toRatio(-24), 2 / Decibels.fromRatio(2), true);
    private static final LogScale FADE = new LogScale(3, Decibels.toRatio(-9), 2 / Decibels.fromRatio(2), false);

    /** Rounds a cell's own values; {@code fades} in place. */
    public static UserMeasures rounded(
            int id, double weight, double averageBps, double queuedBytes, double errorShare, double[] fades) {
        Arrays.setAll(fades, subband -> FADE.round(fades[subband]));
        return new UserMeasures(
                id,
                WEIGHT.round(weight),
                AVERAGE.round(averageBps),
                QUEUE.round(queuedBytes),
                ERROR.round(errorShare),
                fades);
    }

    int bits() {
        return WEIGHT.bits() + AVERAGE.bits() + QUEUE.bits() + ERROR.bits() + fades.length * FADE.bits();
    }
}
