/** What a campaign shares with its hosts and the command line. */
@NullMarked
package org.cobeam.campaign.spi;

import org.jspecify.annotations.NullMarked;
