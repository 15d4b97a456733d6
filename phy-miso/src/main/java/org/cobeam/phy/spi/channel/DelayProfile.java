package org.cobeam.phy.spi.channel;

/** The tapped delay lines of TR 38.901 7.7.2, and the clustered ones of 7.7.1. */
public enum DelayProfile {
    TDL_A,
    TDL_C,
    TDL_D,
    CDL_A,
    CDL_B,
    CDL_C,
    CDL_D,
    CDL_E;

    public boolean isClustered() {
        return compareTo(CDL_A) >= 0;
    }
}
