/** The large-scale calibration of TR 38.901 7.8.1. */
@NullMarked
package org.cobeam.validation.internal.calibration;

import org.jspecify.annotations.NullMarked;
