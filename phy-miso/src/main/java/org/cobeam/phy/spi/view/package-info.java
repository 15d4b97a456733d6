/** What one cell sees of its cluster. */
@NullMarked
package org.cobeam.phy.spi.view;

import org.jspecify.annotations.NullMarked;
