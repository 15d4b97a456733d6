/** The result folder and its file formats. */
@NullMarked
package org.cobeam.campaign.internal.store;

import org.jspecify.annotations.NullMarked;
