/** The built-in layouts. */
@NullMarked
package org.cobeam.scenario.internal.layout;

import org.jspecify.annotations.NullMarked;
