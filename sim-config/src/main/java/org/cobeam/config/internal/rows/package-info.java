/** The file formats that hold a table, each read as headings and rows of text. */
@NullMarked
package org.cobeam.config.internal.rows;

import org.jspecify.annotations.NullMarked;
