/** What a custom traffic model implements, and what it is given. */
@NullMarked
package org.cobeam.scenario.traffic;

import org.jspecify.annotations.NullMarked;
