/** Layouts from users' own site lists. */
@NullMarked
package org.cobeam.scenario.internal.layout.sites;

import org.jspecify.annotations.NullMarked;
