package org.cobeam.validation.internal.lab;

/**
 * A reading of the paper's SNR, 1 / N0. Its plots do not state the variance of a channel entry. Cobeam's is 1, but the
 * paper's χ² laws need 2, which makes every link 3 dB stronger at the same N0.
 */
public enum SnrAxis {
    VARIANCE_1(1),
    VARIANCE_2(2);

    private final int variance;

    SnrAxis(int variance) {
        this.variance = variance;
    }

    /** Returns Cobeam's {@code snr} for an SNR of the paper. */
    public double oursDb(double paperDb) {
        return paperDb + 10 * Math.log10(variance);
    }

    public String text() {
        return "variance " + variance;
    }
}
