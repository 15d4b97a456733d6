/** Reads the standards' tables. */
@NullMarked
package org.cobeam.phy.internal.table;

import org.jspecify.annotations.NullMarked;
