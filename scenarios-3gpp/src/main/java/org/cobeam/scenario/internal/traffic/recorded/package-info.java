/** Reads recorded traffic: tables of packets, and captures. */
@NullMarked
package org.cobeam.scenario.internal.traffic.recorded;

import org.jspecify.annotations.NullMarked;
