/** Writes a scenario's true channels to a file. */
@NullMarked
package org.cobeam.campaign.spi.export;

import org.jspecify.annotations.NullMarked;
