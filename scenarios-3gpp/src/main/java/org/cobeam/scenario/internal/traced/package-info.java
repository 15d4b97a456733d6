/** The layout whose links come from a ray tracer. */
@NullMarked
package org.cobeam.scenario.internal.traced;

import org.jspecify.annotations.NullMarked;
