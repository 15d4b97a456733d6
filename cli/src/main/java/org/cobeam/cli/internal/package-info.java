/** What the commands share with programs that run them. */
@NullMarked
package org.cobeam.cli.internal;

import org.jspecify.annotations.NullMarked;
