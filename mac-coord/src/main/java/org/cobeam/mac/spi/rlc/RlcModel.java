package org.cobeam.mac.spi.rlc;

import org.cobeam.core.spi.Seam;

/** Makes the layer between each user's queue and HARQ. All threads share one instance. */
@Seam("RLC")
@FunctionalInterface
public interface RlcModel {
    Rlc open(ByteStream queue);
}
