package org.cobeam.mac.internal.harq;

/** The subbands on which one user is served in a slot. */
public final class Grant {
    final int[] subbands;
    final boolean[] isProtected;
    /** The beam's gain over that of a full-power matched beam, as the cell knows it. */
    final double[] beamShares;
    /** The truth, which only the receiver sees. */
    final double[] sinrs;

    int count;

    public Grant(int subbandCount) {
        subbands = new int[subbandCount];
        isProtected = new boolean[subbandCount];
        beamShares = new double[subbandCount];
        sinrs = new double[subbandCount];
    }

    public void add(int subband, boolean protectedUser, double beamShare, double sinr) {
        subbands[count] = subband;
        isProtected[count] = protectedUser;
        beamShares[count] = beamShare;
        sinrs[count++] = sinr;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void clear() {
        count = 0;
    }
}
