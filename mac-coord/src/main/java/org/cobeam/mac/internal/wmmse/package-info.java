/** The baselines that iterate the WMMSE algorithm (Shi, Razaviyayn, Luo and He, 2011): over the backhaul, or on shared channels. */
@NullMarked
package org.cobeam.mac.internal.wmmse;

import org.jspecify.annotations.NullMarked;
