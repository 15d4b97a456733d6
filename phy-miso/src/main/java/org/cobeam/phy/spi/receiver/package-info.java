/** The seam of users' receivers. */
@NullMarked
package org.cobeam.phy.spi.receiver;

import org.jspecify.annotations.NullMarked;
