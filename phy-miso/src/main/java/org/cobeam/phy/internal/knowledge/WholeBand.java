package org.cobeam.phy.internal.knowledge;

import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.channel.ChannelSource;

/** Reads links on all subbands at once, [subband][antenna]. */
record WholeBand(ChannelSource truth, ChannelLayout layout, int subbands) {
    int length() {
        return layout.offset(subbands);
    }

    void read(int cell, int user, double[] out, int at) {
        for (int subband = 0; subband < subbands; subband++) {
            truth.read(cell, user, subband, out, at + layout.offset(subband));
        }
    }
}
