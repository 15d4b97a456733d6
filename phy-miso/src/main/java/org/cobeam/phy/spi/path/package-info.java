/** Links as lists of paths, and what arrays make of them. */
@NullMarked
package org.cobeam.phy.spi.path;

import org.jspecify.annotations.NullMarked;
