/** The {@code cobeam} command: argument parsing and printing. */
@NullMarked
package org.cobeam.cli;

import org.jspecify.annotations.NullMarked;
