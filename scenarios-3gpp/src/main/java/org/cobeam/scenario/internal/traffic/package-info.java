/** The built-in traffic models. */
@NullMarked
package org.cobeam.scenario.internal.traffic;

import org.jspecify.annotations.NullMarked;
