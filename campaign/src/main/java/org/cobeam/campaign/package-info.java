/** Runs a scenario's drops and sweep points, keeps the results in a folder, and reads them back. */
@NullMarked
package org.cobeam.campaign;

import org.jspecify.annotations.NullMarked;
