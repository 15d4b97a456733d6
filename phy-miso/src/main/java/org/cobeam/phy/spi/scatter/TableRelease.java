package org.cobeam.phy.spi.scatter;

/** The versions of the cluster statistics: TR 38.901 V16.1 and V19, and their forerunner TR 38.900 V14.0.0. */
public enum TableRelease {
    V16,
    V19,
    TR38900
}
