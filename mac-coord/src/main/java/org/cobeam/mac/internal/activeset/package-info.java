/** The active-set scheme: choose which users are on, by the rates that each cell predicts from its own channels. */
@NullMarked
package org.cobeam.mac.internal.activeset;

import org.jspecify.annotations.NullMarked;
