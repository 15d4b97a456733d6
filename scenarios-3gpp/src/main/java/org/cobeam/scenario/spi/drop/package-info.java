/** What one drop consists of, and what it yields. */
@NullMarked
package org.cobeam.scenario.spi.drop;

import org.jspecify.annotations.NullMarked;
