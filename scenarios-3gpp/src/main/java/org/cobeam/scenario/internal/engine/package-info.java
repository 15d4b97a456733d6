/** Turns checked settings into running simulations; not part of the public API. */
@NullMarked
package org.cobeam.scenario.internal.engine;

import org.jspecify.annotations.NullMarked;
