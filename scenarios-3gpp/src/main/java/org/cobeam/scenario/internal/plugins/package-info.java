/** Offers the built-in components. */
@NullMarked
package org.cobeam.scenario.internal.plugins;

import org.jspecify.annotations.NullMarked;
