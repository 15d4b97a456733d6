/** Plans a campaign, runs the tasks that its folder lacks, and completes the folder. */
@NullMarked
package org.cobeam.campaign.internal.run;

import org.jspecify.annotations.NullMarked;
