package org.cobeam.validation.internal.lab;

import java.util.Locale;

/** The outcome of a check of Cobeam, or of a claim of the paper. */
public enum Verdict {
    PASSED,
    FAILED,
    REPRODUCED,
    /** Our figure misses the published one on the side that favours the paper's scheme. */
    EXCEEDED,
    NOT_REPRODUCED;

    public boolean isOfCheck() {
        return this == PASSED || this == FAILED;
    }

    public String text() {
        return this == FAILED ? name() : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
