/** Loads the user's copy of JiST/SWANS and connects it to a network. JiST is reached by reflection only. */
@NullMarked
package org.cobeam.swans.internal;

import org.jspecify.annotations.NullMarked;
