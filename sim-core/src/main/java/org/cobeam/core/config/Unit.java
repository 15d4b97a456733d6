package org.cobeam.core.config;

/** The quantity of a parameter. Files may use any customary unit of it; code receives the base unit. */
public enum Unit {
    /** A bare number. */
    NONE(""),
    /** A duration, in nanoseconds. */
    TIME("Ns"),
    /** A frequency, in hertz. */
    FREQUENCY("Hz"),
    /** A power, in dBm. */
    POWER("Dbm"),
    /** A power ratio or antenna gain, in decibels. */
    DECIBELS("Db"),
    /** A data rate, in bit/s. */
    DATA_RATE("Bps"),
    /** A size, in bytes. */
    SIZE("Bytes"),
    /** A length, in metres. */
    LENGTH("M"),
    /** A speed, in metres a second. */
    SPEED("Mps"),
    /** An angle, in degrees. */
    ANGLE("Deg"),
    /** A rate of events, written {@code 0.5 /s}, in events a second. */
    PER_SECOND("PerS"),
    /** A share, written {@code 0.1} or {@code 10 %}, as a fraction. */
    SHARE("");

    private final String suffix;

    Unit(String suffix) {
        this.suffix = suffix;
    }

    /** Returns the ending of Java names in the base unit, as in {@code latencyNs}. */
    public String suffix() {
        return suffix;
    }
}
