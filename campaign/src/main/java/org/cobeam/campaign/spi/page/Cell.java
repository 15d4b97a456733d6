package org.cobeam.campaign.spi.page;

/**
 * One cell of a table.
 *
 * @param aside fainter text on the same line, such as an interval
 * @param remark a smaller second line
 * @param tone colours the remark, or the text if there is none
 */
public record Cell(String text, String aside, String remark, Tone tone) {
    /** How a value compares with what was hoped for. The words must say so too: colour is never the only sign. */
    public enum Tone {
        PLAIN,
        STRONG,
        GOOD,
        BAD
    }

    public static Cell of(String text) {
        return of(text, Tone.PLAIN);
    }

    public static Cell of(String text, Tone tone) {
        return new Cell(text, "", "", tone);
    }
}
