/** Which cells coordinate. */
@NullMarked
package org.cobeam.scenario.internal.clustering;

import org.jspecify.annotations.NullMarked;
