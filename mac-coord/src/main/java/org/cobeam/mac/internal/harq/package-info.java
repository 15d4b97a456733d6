/** Link adaptation, transport blocks and HARQ. */
@NullMarked
package org.cobeam.mac.internal.harq;

import org.jspecify.annotations.NullMarked;
