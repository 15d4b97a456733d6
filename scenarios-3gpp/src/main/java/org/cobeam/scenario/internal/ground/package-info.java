/** Areas, lattices and distances on the ground. */
@NullMarked
package org.cobeam.scenario.internal.ground;

import org.jspecify.annotations.NullMarked;
