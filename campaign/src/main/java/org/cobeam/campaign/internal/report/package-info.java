/** Shows results to people: report.html, and the table for the terminal. */
@NullMarked
package org.cobeam.campaign.internal.report;

import org.jspecify.annotations.NullMarked;
