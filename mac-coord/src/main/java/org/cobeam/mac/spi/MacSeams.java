package org.cobeam.mac.spi;

import org.cobeam.mac.spi.rlc.RlcModel;
import org.cobeam.mac.spi.scheduling.SchedulingModel;

/** The parts of the MAC that a plugin may have replaced. */
public record MacSeams(RlcModel rlc, SchedulingModel scheduling) {}
