/** The clustered channel against the 3GPP companies' results, and against Sionna. */
@NullMarked
package org.cobeam.validation.internal.clusters;

import org.jspecify.annotations.NullMarked;
