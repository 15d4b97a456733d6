/** Reads users' files as people write them: encodings, numbers, units, tables and arrays. */
@NullMarked
package org.cobeam.scenario.internal.io;

import org.jspecify.annotations.NullMarked;
