package org.cobeam.campaign.spi.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The count, mean and variance of one value over drops. Sums are taken about the first value, which avoids
 * cancellation, keeps whole numbers exact and gives a constant a variance of exactly zero.
 */
public final class Moments {
    private long count;
    private double origin;
    private double sum;
    private double squares;

    /** Adds one drop's value; NaN means that the drop does not define it. */
    public void add(double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (count++ == 0) {
            origin = value;
        }
        double offset = value - origin;
        sum += offset;
        squares += offset * offset;
    }

    /** Adds a block of drops. Rounding depends on the order, so callers merge blocks in the order of their drops. */
    public void merge(Moments block) {
        if (block.count == 0) {
            return;
        }
        if (count == 0) {
            origin = block.origin;
        }
        double shift = block.origin - origin;
        squares += block.squares + shift * (2 * block.sum + shift * (double) block.count);
        sum += block.sum + shift * (double) block.count;
        count += block.count;
    }

    public double total() {
        return origin * (double) count + sum;
    }

    /** Returns the mean with its Student-t interval. */
    public Estimate estimate() {
        if (count == 0) {
            return Estimate.UNDEFINED;
        }
        double n = (double) count;
        double variance = Math.max(0, squares - sum * sum / n) / (n - 1);
        return new Estimate(total() / n, Estimate.studentFactor(count) * Math.sqrt(variance / n), count);
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(count);
        out.writeDouble(origin);
        out.writeDouble(sum);
        out.writeDouble(squares);
    }

    public static Moments read(DataInput in) throws IOException {
        Moments moments = new Moments();
        moments.count = in.readLong();
        moments.origin = in.readDouble();
        moments.sum = in.readDouble();
        moments.squares = in.readDouble();
        return moments;
    }
}
