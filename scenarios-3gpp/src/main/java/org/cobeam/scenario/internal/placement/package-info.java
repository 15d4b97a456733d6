/** Places a layout's users, attaches them, and works out their link budgets. */
@NullMarked
package org.cobeam.scenario.internal.placement;

import org.jspecify.annotations.NullMarked;
