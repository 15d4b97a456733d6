/** Named sets of defaults. */
@NullMarked
package org.cobeam.scenario.internal.presets;

import org.jspecify.annotations.NullMarked;
