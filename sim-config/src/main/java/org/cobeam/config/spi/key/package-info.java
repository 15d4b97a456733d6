/** Keys, as derived from declared parameters. */
@NullMarked
package org.cobeam.config.spi.key;

import org.jspecify.annotations.NullMarked;
