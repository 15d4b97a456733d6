/** Sums up finished work, always in the order of the drops, and writes the result tables. */
@NullMarked
package org.cobeam.campaign.internal.summary;

import org.jspecify.annotations.NullMarked;
