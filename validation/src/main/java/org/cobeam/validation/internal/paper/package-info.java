/** The figures, tables and lemmas of Kim and Yang, "Sum-Rate Maximization of Multicell MISO Networks with Limited Information Exchange". */
@NullMarked
package org.cobeam.validation.internal.paper;

import org.jspecify.annotations.NullMarked;
