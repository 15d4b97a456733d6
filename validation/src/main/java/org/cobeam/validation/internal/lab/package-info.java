/** What all studies use: ways to simulate, statistics over drops, and the rules that give a verdict. */
@NullMarked
package org.cobeam.validation.internal.lab;

import org.jspecify.annotations.NullMarked;
