package org.cobeam.phy.spi.link;

import java.util.Arrays;
import java.util.List;
import org.cobeam.phy.internal.table.NumberTable;

/** The size of a transport block, and the number of code blocks that it is cut into. */
public record BlockSize(int bits, int codeBlocks) {
    private static final int LARGEST_SMALL_BITS = 3824;
    private static final int CRC_BITS = 24;
    private static final List<Integer> SMALL_SIZES_BITS =
            NumberTable.read(BlockSize.class, "small-block-sizes.txt").stream()
                    .flatMap(row -> Arrays.stream(row).mapToObj(bits -> (int) bits))
                    .toList();

    /**
     * Applies TS 38.214 5.1.3.2 to one layer.
     *
     * @param elementsPerPrb data resource elements in a resource block, before the standard's cap of 156
     */
    public static BlockSize of(int elementsPerPrb, int prbs, int bitsPerSymbol, double codeRate) {
        double info = Math.min(156, elementsPerPrb) * prbs * codeRate * bitsPerSymbol;
        if (info <= LARGEST_SMALL_BITS) {
            int step = 1 << Math.max(3, Math.getExponent(info) - 6);
            double quantised = Math.max(24, step * Math.floor(info / step));
            return new BlockSize(
                    SMALL_SIZES_BITS.stream()
                            .filter(bits -> bits >= quantised)
                            .findFirst()
                            .orElseThrow(),
                    1);
        }
        int step = 1 << (Math.getExponent(info - CRC_BITS) - 5);
        double withCrc = Math.max(3840, step * Math.floor((info - CRC_BITS) / step + 0.5)) + CRC_BITS;
        int blocks = (int) Math.ceil(withCrc / (codeRate <= 0.25 ? 3816 : withCrc - CRC_BITS > 8424 ? 8424 : withCrc));
        return new BlockSize(8 * blocks * (int) Math.ceil(withCrc / (8 * blocks)) - CRC_BITS, blocks);
    }

    /** Returns the bits of one code block with its checksums (TS 38.212 5.2.2 and 7.2.1). */
    public double codeBlockBits() {
        if (codeBlocks > 1) {
            return (double) (bits + CRC_BITS) / codeBlocks + CRC_BITS;
        }
        return bits + (bits <= LARGEST_SMALL_BITS ? 16 : CRC_BITS);
    }
}
