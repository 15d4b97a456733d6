/** Checks a scenario, and runs its drops. */
@NullMarked
package org.cobeam.scenario.spi;

import org.jspecify.annotations.NullMarked;
