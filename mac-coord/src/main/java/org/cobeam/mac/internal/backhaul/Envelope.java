package org.cobeam.mac.internal.backhaul;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All that one cell sends another at one instant, for all subbands, under one header. Running it delivers it. */
final class Envelope extends Parcel {
    final Round round;
    final List<BitBuffer> parts = new ArrayList<>();
    int[] subbands = new int[1];

    Envelope(Round round) {
        this.round = round;
    }

    void reset(int sender, int receiver) {
        from = sender;
        to = receiver;
        parts.clear();
    }

    void add(int subband, BitBuffer part) {
        if (parts.size() == subbands.length) {
            subbands = Arrays.copyOf(subbands, 2 * subbands.length);
        }
        subbands[parts.size()] = subband;
        parts.add(part);
    }

    @Override
    long startNs() {
        return round.startNs;
    }

    @Override
    long payloadBits() {
        long bits = 0;
        for (int i = 0; i < parts.size(); i++) {
            bits += parts.get(i).sizeBits();
        }
        return bits;
    }

    @Override
    public void run() {
        round.arrive(this);
    }
}
