/**
 * The Java side of the Python package, which starts {@link org.cobeam.cli.internal.python.PythonBridge} and talks to it
 * over its standard input and output. Both sides ship in one wheel, so the protocol has no versions.
 */
@NullMarked
package org.cobeam.cli.internal.python;

import org.jspecify.annotations.NullMarked;
