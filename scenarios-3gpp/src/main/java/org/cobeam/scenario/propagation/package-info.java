/** The plug-in interface for path loss, line of sight and shadowing. */
@NullMarked
package org.cobeam.scenario.propagation;

import org.jspecify.annotations.NullMarked;
