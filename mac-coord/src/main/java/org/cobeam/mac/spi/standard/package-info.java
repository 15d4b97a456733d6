/** Makes the MAC's built-in parts. */
@NullMarked
package org.cobeam.mac.spi.standard;

import org.jspecify.annotations.NullMarked;
