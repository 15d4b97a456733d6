/** Builds HTML pages with charts that work offline. */
@NullMarked
package org.cobeam.campaign.spi.page;

import org.jspecify.annotations.NullMarked;
