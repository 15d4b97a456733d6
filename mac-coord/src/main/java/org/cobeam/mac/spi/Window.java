package org.cobeam.mac.spi;

/** The measured time of a drop, after the warm-up. */
public record Window(long startNs, long endNs) {
    /** Tells whether something that begins at this time is measured. */
    public boolean holds(long timeNs) {
        return timeNs >= startNs && timeNs < endNs;
    }

    /** Tells whether something that ends at this time is measured. */
    public boolean holdsEnd(long timeNs) {
        return holds(timeNs - 1);
    }

    public double seconds() {
        return (endNs - startNs) * 1e-9;
    }
}
