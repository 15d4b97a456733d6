/** The scheme of Kim and Yang, "Sum-Rate Maximization of Multicell MISO Networks with Limited Information Exchange". */
@NullMarked
package org.cobeam.mac.internal.freeset;

import org.jspecify.annotations.NullMarked;
