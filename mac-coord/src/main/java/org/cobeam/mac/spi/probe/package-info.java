/** Parts of the MAC, held still so that the validation can check them. */
@NullMarked
package org.cobeam.mac.spi.probe;

import org.jspecify.annotations.NullMarked;
