/** The MAC's scenario keys. */
@NullMarked
package org.cobeam.mac.spi.settings;

import org.jspecify.annotations.NullMarked;
