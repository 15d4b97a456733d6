package org.cobeam.mac.internal.scheme.wmmse;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Sends a channel vector, relative to its large-scale gain. Up to 12 bits choose the nearest line of a random codebook,
 * which all cells know. More bits are dealt to the real and imaginary parts, each companded for a normal law.
 */
final class VectorCodec {
    private static final int MOST_CODEBOOK_BITS = 12;
    private static final int MOST_PART_BITS = 30;
    /** Levels spaced by the cube root of a CN(0, 1) part's density follow a normal law of three times its variance. */
    private static final NormalDistribution COMPANDER = NormalDistribution.of(0, Math.sqrt(1.5));

    private final @Nullable Integer bits;
    private final int width;
    private final double[] codebook;

    VectorCodec(@Nullable Integer bits, int antennas) {
        this.bits = bits;
        width = ChannelLayout.width(antennas);
        codebook = new double[bits == null || bits > MOST_CODEBOOK_BITS ? 0 : width << bits];
        RandomStream random = new RandomKey(0).child("codebook").stream();
        Arrays.setAll(codebook, unused -> random.nextGaussian());
        for (int at = 0; at < codebook.length; at += width) {
            Vectors.scaleTo(antennas, codebook, at, width);
        }
    }

    void write(double[] h, int at, double meanSnr, MessageWriter message) {
        if (bits == null) {
            for (int i = at; i < at + width; i++) {
                message.writeFloat(h[i]);
            }
        } else if (codebook.length > 0) {
            int nearest = 0;
            double largest = 0;
            for (int word = 0; word < 1 << bits; word++) {
                double gain = Vectors.gain(h, at, codebook, word * width, width);
                if (gain > largest) {
                    nearest = word;
                    largest = gain;
                }
            }
            message.write(nearest, bits);
        } else {
            for (int i = 0; i < width; i++) {
                int levels = 1 << partBits(bits, i);
                double share = COMPANDER.cumulativeProbability(h[at + i] / Math.sqrt(meanSnr + Double.MIN_NORMAL));
                message.write(Math.min(levels - 1, (int) (share * levels)), partBits(bits, i));
            }
        }
    }

    void read(Message message, double meanSnr, double[] h, int at) {
        int word = bits != null && codebook.length > 0 ? (int) message.read(bits) : 0;
        for (int i = 0; i < width; i++) {
            if (bits == null) {
                h[at + i] = message.readFloat();
            } else if (codebook.length > 0) {
                h[at + i] = Math.sqrt(meanSnr) * codebook[word * width + i];
            } else {
                double share = ((double) message.read(partBits(bits, i)) + 0.5) / (1 << partBits(bits, i));
                h[at + i] = Math.sqrt(meanSnr) * COMPANDER.inverseCumulativeProbability(share);
            }
        }
    }

    private int partBits(int total, int part) {
        return Math.min(MOST_PART_BITS, total / width + (part < total % width ? 1 : 0));
    }
}
