/** The seam between the queue and HARQ. */
@NullMarked
package org.cobeam.mac.spi.rlc;

import org.jspecify.annotations.NullMarked;
