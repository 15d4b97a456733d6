/** Makes the radio's built-in parts. */
@NullMarked
package org.cobeam.phy.spi.standard;

import org.jspecify.annotations.NullMarked;
