package org.cobeam.phy.spi.channel;

/** The tapped delay lines of TR 38.901 7.7.2. */
public enum DelayProfile {
    TDL_A,
    TDL_C,
    TDL_D
}
