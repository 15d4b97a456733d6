package org.cobeam.validation.internal.clusters;

/** What is measured on a link. */
enum Quantity {
    GAIN("gain", "dB"),
    SIR("SIR", "dB"),
    DELAY_SPREAD("delay spread", "ns"),
    ASD("azimuth spread of departure", "deg"),
    ZSD("zenith spread of departure", "deg"),
    ASA("azimuth spread of arrival", "deg"),
    ZSA("zenith spread of arrival", "deg"),
    LARGEST_VALUE("largest singular value", "dB"),
    SMALLEST_VALUE("smallest singular value", "dB"),
    VALUE_RATIO("ratio of the singular values", "dB"),
    TIME_CORRELATION("correlation after 0.3 wavelengths", "share");

    final String text;
    final String unit;

    Quantity(String text, String unit) {
        this.text = text;
        this.unit = unit;
    }

    boolean inDecibels() {
        return unit.equals("dB");
    }

    String axis() {
        return Character.toUpperCase(text.charAt(0))
                + text.substring(1)
                + (this == TIME_CORRELATION ? "" : " (" + unit + ")");
    }
}
