/** How users move and change cell. */
@NullMarked
package org.cobeam.scenario.internal.mobility;

import org.jspecify.annotations.NullMarked;
