/** What a SWANS driver calls to put Cobeam's PHY and MAC under its nodes. */
@NullMarked
package org.cobeam.swans;

import org.jspecify.annotations.NullMarked;
