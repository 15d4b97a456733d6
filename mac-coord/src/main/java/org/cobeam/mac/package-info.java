/** What a custom scheduler or coordination scheme implements, and what it is given. */
@NullMarked
package org.cobeam.mac;

import org.jspecify.annotations.NullMarked;
