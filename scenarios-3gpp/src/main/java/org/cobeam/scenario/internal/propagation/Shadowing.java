package org.cobeam.scenario.internal.propagation;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** The {@code shadowing} section. The propagation model gives the spread and the correlation distance. */
public record Shadowing(
        @Param(
                help = "none; independent for each user; or correlated between users who are close.",
                value = "independent")
        Type type,

        @Param(
                help = "Correlation between the shadowing of one user's links to two sites.",
                value = "0",
                min = "0",
                max = "1")
        double siteCorrelation,

        @Param(
                help =
                        "Correlation distance of the line-of-sight state, for correlated shadowing and for moving users.",
                value = "50 m",
                unit = Unit.LENGTH,
                min = "0.1 m")
        double losDistanceM) {
    /** Who shares shadowing. */
    public enum Type {
        NONE,
        INDEPENDENT,
        CORRELATED
    }

    public Shadowing {
        if (type == Type.NONE && siteCorrelation != 0) {
            throw new InputException("site_correlation", "has no effect when there is no shadowing");
        }
    }
}
