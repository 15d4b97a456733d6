/** Values as they were written, with their places, and how layers of them merge. */
@NullMarked
package org.cobeam.config.internal.yaml;

import org.jspecify.annotations.NullMarked;
