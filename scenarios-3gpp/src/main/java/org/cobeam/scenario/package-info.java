/** Scenarios, plugins, and the network that a scenario describes. */
@NullMarked
package org.cobeam.scenario;

import org.jspecify.annotations.NullMarked;
