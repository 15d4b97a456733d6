/** Finds and loads components and plugins. */
@NullMarked
package org.cobeam.config.spi.plugin;

import org.jspecify.annotations.NullMarked;
