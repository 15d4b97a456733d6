/** Turns a scenario's text into checked settings, and describes its keys. */
@NullMarked
package org.cobeam.config.spi;

import org.jspecify.annotations.NullMarked;
