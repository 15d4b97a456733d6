package org.cobeam.scenario.spi;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scheme's answer for one drop of the user's own channels.
 *
 * @param set the chosen users, or null for a scheme that chooses none
 * @param beams [user][antenna] as (re, im) pairs; a cell's powers add up to at most 1
 */
@SuppressWarnings("ArrayRecordComponent") // Each solution owns its arrays.
public record BeamSolution(@Nullable List<Integer> set, double[] beams, double[] ratesBpsHz, long exchangeBits) {
    public double sumRateBpsHz() {
        return Arrays.stream(ratesBpsHz).sum();
    }
}
