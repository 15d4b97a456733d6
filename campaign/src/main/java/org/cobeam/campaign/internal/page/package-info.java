/** A self-contained HTML page of text, tables and charts, for the report and the validation page. */
@NullMarked
package org.cobeam.campaign.internal.page;

import org.jspecify.annotations.NullMarked;
