/** What a scenario is warned of before it runs. */
@NullMarked
package org.cobeam.scenario.internal.warning;

import org.jspecify.annotations.NullMarked;
