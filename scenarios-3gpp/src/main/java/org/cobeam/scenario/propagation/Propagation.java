package org.cobeam.scenario.propagation;

import java.util.Optional;
import org.cobeam.core.config.Kind;

/**
 * A large-scale propagation model. Only {@link #lossDb} is required:
 *
 * <pre>
 * &#64;Component(name = "campus", help = "A fit to our drive test.")
 * public record Campus() implements Propagation {
 *     public double lossDb(RadioPath path, boolean lineOfSight) {
 *         return 43 + 31 * Math.log10(path.distanceM());
 *     }
 * }
 * </pre>
 *
 * <p>Cobeam draws the line-of-sight state and the shadowing, and adds antenna gain and building loss. All threads share
 * one instance, so a model keeps no state that changes.
 */
@Kind("propagation")
public interface Propagation {
    /** Returns the path loss without shadowing or building loss, as a positive number. */
    double lossDb(RadioPath path, boolean lineOfSight);

    /** Returns the probability of line of sight. The default, 1, suits a model that has no such state. */
    default double lineOfSightProbability(RadioPath path) {
        return 1;
    }

    /** Returns the standard deviation of the log-normal shadowing. The default is none. */
    default double shadowingDb(RadioPath path, boolean lineOfSight) {
        return 0;
    }

    /** Returns the distance over which the correlation of the shadowing falls to 1/e. The default is 50 m. */
    default double decorrelationM(RadioPath path, boolean lineOfSight) {
        return 50;
    }

    /**
     * Names a limit of the model that this path breaks, such as {@code "distances of 10 to 2000 m"}. The limits that a
     * scenario breaks make one warning.
     */
    default Optional<String> brokenLimit(RadioPath path, boolean lineOfSight) {
        return Optional.empty();
    }
}
