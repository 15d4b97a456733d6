package org.cobeam.mac.internal.scheme.freeset;

import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.phy.LocalView;
import org.jspecify.annotations.Nullable;

/** Writes and reads one user's report: a rate for each set that holds the user. */
final class RateCodec {
    private final int bits;
    private final Codebooks.@Nullable Shelf shelf;

    RateCodec(@Nullable Integer bits, SchemeSetup setup) {
        this.bits = bits == null ? Float.SIZE : bits;
        shelf = bits == null ? null : Codebooks.shelf(bits, setup);
    }

    void write(LocalView view, Candidates candidates, int user, double[] gains, MessageWriter message) {
        double power = 1.0 / candidates.streamsOf(user);
        if (shelf == null) {
            for (int i = 0; i < candidates.setsOf(user).length; i++) {
                message.writeFloat(view.rate(power * gains[i]));
            }
            return;
        }
        int step = shelf.step(OtherRates.beamSnr(view, user));
        for (int size = 1, i = 0; size <= candidates.largestSize(); size++) {
            for (; i < candidates.firstOfSize(user, size + 1); i++) {
                message.write(shelf.book(view.antennas() - size + 1, step).quantise(power * gains[i]), bits);
            }
        }
    }

    void read(LocalView view, Candidates candidates, int user, Message message, double[] ratesBpsHz) {
        if (shelf == null) {
            for (int i = 0; i < candidates.setsOf(user).length; i++) {
                ratesBpsHz[i] = message.readFloat();
            }
            return;
        }
        int step = shelf.step(OtherRates.beamSnr(view, user));
        for (int size = 1, i = 0; size <= candidates.largestSize(); size++) {
            for (; i < candidates.firstOfSize(user, size + 1); i++) {
                ratesBpsHz[i] =
                        view.rate(shelf.book(view.antennas() - size + 1, step).snr((int) message.read(bits)));
            }
        }
    }
}
