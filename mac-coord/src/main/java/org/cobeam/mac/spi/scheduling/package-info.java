/** The seam at which a cluster's users are chosen. */
@NullMarked
package org.cobeam.mac.spi.scheduling;

import org.jspecify.annotations.NullMarked;
