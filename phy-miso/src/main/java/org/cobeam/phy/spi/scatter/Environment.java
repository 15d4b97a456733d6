package org.cobeam.phy.spi.scatter;

/** The surroundings whose cluster statistics TR 38.901 Table 7.5-6 gives: urban micro, urban macro and indoor hotspot. */
public enum Environment {
    UMI,
    UMA,
    INH
}
