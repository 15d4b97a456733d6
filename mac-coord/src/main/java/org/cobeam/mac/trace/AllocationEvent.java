package org.cobeam.mac.trace;

/**
 * An event of the trace {@code allocations}: a cell chose a user on a subband.
 *
 * @param powerShare the beam's share of the cell's whole power; 0 if the scheme muted the user
 * @param sinrDb NaN if muted
 * @param coordinated whether a decision held
 */
public record AllocationEvent(
        long timeNs, int cell, int subband, int user, double powerShare, double sinrDb, boolean coordinated) {}
