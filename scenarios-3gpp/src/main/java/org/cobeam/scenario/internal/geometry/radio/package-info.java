/** The built-in models of path loss, building loss and antenna gain. */
@NullMarked
package org.cobeam.scenario.internal.geometry.radio;

import org.jspecify.annotations.NullMarked;
