/** A scenario's bound keys. */
@NullMarked
package org.cobeam.scenario.spi.settings;

import org.jspecify.annotations.NullMarked;
