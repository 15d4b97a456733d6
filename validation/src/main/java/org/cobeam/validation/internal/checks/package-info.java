/** Checks of the simulator against closed forms, tables and 3GPP's calibration. */
@NullMarked
package org.cobeam.validation.internal.checks;

import org.jspecify.annotations.NullMarked;
