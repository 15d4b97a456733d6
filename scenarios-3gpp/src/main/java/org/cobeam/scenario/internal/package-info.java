/** The top level of the scenario file; not part of the public API. */
@NullMarked
package org.cobeam.scenario.internal;

import org.jspecify.annotations.NullMarked;
