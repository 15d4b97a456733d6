package org.cobeam.core.spi;

/** Conversions between power ratios and decibels. */
public final class Decibels {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private Decibels() {}

    public static double toRatio(double db) {
        return Math.exp(db * NEPERS_PER_DB);
    }

    public static double fromRatio(double ratio) {
        return Math.log(ratio) / NEPERS_PER_DB;
    }
}
