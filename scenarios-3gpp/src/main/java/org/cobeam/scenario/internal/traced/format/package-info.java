/** Ray tracers' files, read into one form. */
@NullMarked
package org.cobeam.scenario.internal.traced.format;

import org.jspecify.annotations.NullMarked;
