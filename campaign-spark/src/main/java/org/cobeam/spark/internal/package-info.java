/** Runs a campaign's tasks on Apache Spark. The driver keeps the result folder; workers need no shared disk. */
@NullMarked
package org.cobeam.spark.internal;

import org.jspecify.annotations.NullMarked;
