package org.cobeam.mac.internal.harq;

import org.cobeam.core.config.Kind;
import org.cobeam.phy.spi.Carrier;

/** How SINR turns into delivered bits. */
@Kind("link")
public interface Link {
    /**
     * Sets the link up for one drop, or refuses a carrier that it cannot use.
     *
     * @param overheadElements what soundings or channel reports take from each resource block, as a mean over slots
     */
    LinkLayer open(Carrier carrier, double overheadElements);
}
