package org.cobeam.scenario.internal.propagation;

import java.util.Optional;

/** A range in which a propagation model holds, with the words that a warning uses for it. */
record Limit(double low, double high, String text) {
    Optional<String> brokenBy(double value) {
        return value < low || value > high ? Optional.of(text) : Optional.empty();
    }
}
