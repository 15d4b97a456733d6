/** The built-in schedulers. They use the same API as a user's. */
@NullMarked
package org.cobeam.mac.internal.scheduler;

import org.jspecify.annotations.NullMarked;
