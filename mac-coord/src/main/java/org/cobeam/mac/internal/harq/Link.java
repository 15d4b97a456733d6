package org.cobeam.mac.internal.harq;

import org.cobeam.core.config.Kind;
import org.cobeam.phy.spi.Carrier;

/** How SINR turns into delivered bits. */
@Kind("link")
public interface Link {
    /** Sets the link up for one drop, or refuses a carrier that it cannot use. */
    LinkLayer open(Carrier carrier);
}
