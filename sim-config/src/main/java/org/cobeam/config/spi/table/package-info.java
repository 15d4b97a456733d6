/** Users' tables, with headers and units. */
@NullMarked
package org.cobeam.config.spi.table;

import org.jspecify.annotations.NullMarked;
