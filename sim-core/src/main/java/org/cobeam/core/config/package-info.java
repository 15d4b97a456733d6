/** Declares components and their parameters once. Checking, listing, the JSON Schema and the reference derive from it. */
@NullMarked
package org.cobeam.core.config;

import org.jspecify.annotations.NullMarked;
