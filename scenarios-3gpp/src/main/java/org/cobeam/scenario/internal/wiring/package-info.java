/** Composes the seams, and builds drops from them. */
@NullMarked
package org.cobeam.scenario.internal.wiring;

import org.jspecify.annotations.NullMarked;
