/** Connects a drop's trace sources to files and to listeners. */
@NullMarked
package org.cobeam.campaign.internal.trace;

import org.jspecify.annotations.NullMarked;
