package org.cobeam.validation.internal.lab;

/**
 * One row of the table of checks or of claims.
 *
 * @param reference the expected or published value
 * @param criterion what the verdict depends on
 * @param close whether a value inside our interval would get another verdict
 */
public record Finding(String subject, String reference, String ours, String criterion, Verdict verdict, boolean close) {
    public String verdictText() {
        return verdict.text() + (close ? " (close)" : "");
    }
}
