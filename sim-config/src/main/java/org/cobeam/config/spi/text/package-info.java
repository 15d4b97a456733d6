/** Text files, names, numbers and units as users write them. */
@NullMarked
package org.cobeam.config.spi.text;

import org.jspecify.annotations.NullMarked;
