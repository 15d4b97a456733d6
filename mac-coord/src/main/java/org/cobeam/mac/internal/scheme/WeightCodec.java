package org.cobeam.mac.internal.scheme;

import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.LocalView;

/** Sends a scheduler's weight in 12 bits: a float's exponent and 4 bits of its mantissa, so within 3 %. */
public final class WeightCodec {
    public static final int BITS = 12;
    private static final int DROPPED_BITS = 31 - BITS;

    private WeightCodec() {}

    /** Writes one of the cell's own users' weights; nothing under the sum-rate objective. */
    public static void write(LocalView view, int user, MessageWriter message) {
        if (view.weighted()) {
            int raw = Float.floatToRawIntBits((float) Math.min(Math.abs(view.weight(user)), 1e38));
            message.write((raw + (1 << (DROPPED_BITS - 1))) >>> DROPPED_BITS, BITS);
        }
    }

    public static double read(LocalView view, Message message) {
        return view.weighted() ? Float.intBitsToFloat((int) message.read(BITS) << DROPPED_BITS) : 1;
    }
}
