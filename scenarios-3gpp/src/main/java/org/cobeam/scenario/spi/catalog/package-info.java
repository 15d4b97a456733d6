/** Scenarios and their parts, together with the catalog that they need. */
@NullMarked
package org.cobeam.scenario.spi.catalog;

import org.jspecify.annotations.NullMarked;
