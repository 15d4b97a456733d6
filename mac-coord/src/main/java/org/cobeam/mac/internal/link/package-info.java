/** From a user's queue to its receiver: segmentation, link adaptation and HARQ. */
@NullMarked
package org.cobeam.mac.internal.link;

import org.jspecify.annotations.NullMarked;
