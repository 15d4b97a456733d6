/** What the MAC takes from the scenario, and what it offers. */
@NullMarked
package org.cobeam.mac.spi;

import org.jspecify.annotations.NullMarked;
