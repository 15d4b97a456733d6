/** The baselines among cluster schedulers. */
@NullMarked
package org.cobeam.mac.internal.scheme.cluster;

import org.jspecify.annotations.NullMarked;
