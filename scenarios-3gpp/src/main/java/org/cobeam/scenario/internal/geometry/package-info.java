/** Places cells and users, and gives the large-scale gain of every link between them. */
@NullMarked
package org.cobeam.scenario.internal.geometry;

import org.jspecify.annotations.NullMarked;
