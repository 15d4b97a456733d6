/** What a cell knows of the radio channel, and the beams that it forms. */
@NullMarked
package org.cobeam.phy;

import org.jspecify.annotations.NullMarked;
