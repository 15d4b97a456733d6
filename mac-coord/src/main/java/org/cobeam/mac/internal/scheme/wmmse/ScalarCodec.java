package org.cobeam.mac.internal.scheme.wmmse;

import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.LocalView;
import org.jspecify.annotations.Nullable;

/** Sends WMMSE's scalars as floats, or uniformly in dB over the range that the large-scale gains make likely. */
record ScalarCodec(@Nullable Integer bits) {
    private static final double LEAST_GAIN = 1e-30;

    /** From a tenth of the noise, or less on a weak link, up to a matched beam's mean gain. */
    void writeInterference(LocalView view, int user, double power, MessageWriter message) {
        double most = mostInterference(view, view.cell(), user);
        write(power, leastInterference(most), most, message);
    }

    double readInterference(LocalView view, int user, Message message) {
        double most = mostInterference(view, message.from(), user);
        return read(leastInterference(most), most, message);
    }

    /** From a tenth of the price under all cells' mean interference, up to the price under none. */
    void writePrice(LocalView view, int user, double price, MessageWriter message) {
        write(price, leastPrice(view, user), mostPrice(view, user), message);
    }

    double readPrice(LocalView view, int user, Message message) {
        return read(leastPrice(view, user), mostPrice(view, user), message);
    }

    private static double mostInterference(LocalView view, int cell, int user) {
        return view.antennas() * Math.max(LEAST_GAIN, view.meanSnr(cell, user));
    }

    private static double leastInterference(double most) {
        return Math.min(0.1, most / 100);
    }

    private static double mostPrice(LocalView view, int user) {
        return CellUpdate.price(mostInterference(view, view.cellOf(user), user), 1);
    }

    private static double leastPrice(LocalView view, int user) {
        double noise = 1;
        for (int cell = 0; cell < view.cells(); cell++) {
            noise += cell == view.cellOf(user) ? 0 : view.meanSnr(cell, user);
        }
        return CellUpdate.price(mostInterference(view, view.cellOf(user), user), noise) / 10;
    }

    private void write(double value, double least, double most, MessageWriter message) {
        if (bits == null) {
            message.writeFloat(Math.min(value, Float.MAX_VALUE));
        } else {
            double level = Math.floor(Math.log(value / least) / Math.log(most / least) * (1 << bits));
            message.write((long) Math.max(0, Math.min((1 << bits) - 1, level)), bits);
        }
    }

    private double read(double least, double most, Message message) {
        return bits == null
                ? message.readFloat()
                : least * Math.pow(most / least, ((double) message.read(bits) + 0.5) / (1 << bits));
    }
}
