/** Path loss, line of sight, shadowing, buildings and antenna patterns. */
@NullMarked
package org.cobeam.scenario.internal.propagation;

import org.jspecify.annotations.NullMarked;
