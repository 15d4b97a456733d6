package org.cobeam.phy.spi.link;

import java.util.Comparator;
import java.util.List;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.RateCurve;

/** Chooses the largest transport block that meets an error target. One instance serves one thread. */
public final class FormatSelector {
    private record Option(BlockFormat format, double leastSinr) {}

    private final List<Mcs> table;
    private final int elementsPerPrb;
    private final double marginDb;
    private final double errorTarget;
    private final Option[][] optionsByPrbs;

    public FormatSelector(List<Mcs> table, int elementsPerPrb, int carrierPrbs, double marginDb, double errorTarget) {
        this.table = table;
        this.elementsPerPrb = elementsPerPrb;
        this.marginDb = marginDb;
        this.errorTarget = errorTarget;
        optionsByPrbs = new Option[carrierPrbs + 1][0];
    }

    /** Returns the format for predicted linear SINRs on {@code count} subbands; the lowest MCS if none is good enough. */
    public BlockFormat select(double[] sinrs, int[] prbs, int count) {
        int total = 0;
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int i = 0; i < count; i++) {
            total += prbs[i];
            sum += prbs[i] * sinrs[i];
            least = Math.min(least, sinrs[i]);
        }
        Option[] options = optionsFor(total);
        // The effective SINR lies between the least and the mean, and rises with β, so each try bounds later ones.
        double most = sum / total;
        double boundingBeta = Double.POSITIVE_INFINITY;
        for (int i = options.length - 1; i > 0; i--) {
            Option option = options[i];
            double beta = option.format().mcs().eesmBeta();
            if (option.leastSinr() <= least) {
                return option.format();
            }
            if (option.leastSinr() <= most || beta > boundingBeta) {
                most = option.format().effectiveSinr(sinrs, prbs, count);
                boundingBeta = beta;
                if (option.leastSinr() <= most) {
                    return option.format();
                }
            }
        }
        return options[0].format();
    }

    /** Returns the curve that fits the table: its mean gap to Shannon's limit in dB, and its top efficiency. */
    public RateCurve curve() {
        double gapDb = table.stream()
                .mapToDouble(mcs -> mcs.fitAt(Double.MAX_VALUE).thresholdDb()
                        - Decibels.fromRatio(RateCurve.shannonSinr(mcs.bitsPerElement())))
                .average()
                .orElseThrow();
        return new RateCurve(
                Decibels.toRatio(gapDb + marginDb), table.get(table.size() - 1).bitsPerElement());
    }

    /** Returns MCS 0, then all that carry more, by rising size; of equal sizes the sturdier is tried first. */
    private Option[] optionsFor(int prbs) {
        if (optionsByPrbs[prbs].length == 0) {
            List<BlockFormat> formats = table.stream()
                    .map(mcs -> new BlockFormat(mcs, elementsPerPrb, prbs, marginDb))
                    .toList();
            optionsByPrbs[prbs] = formats.stream()
                    .filter(format -> format.mcs().index() == 0
                            || format.size().bits() > formats.get(0).size().bits())
                    .sorted(Comparator.<BlockFormat>comparingInt(
                                    format -> format.size().bits())
                            .thenComparingInt(format -> -format.mcs().index()))
                    .map(format -> new Option(format, format.sinrFor(errorTarget)))
                    .toArray(Option[]::new);
        }
        return optionsByPrbs[prbs];
    }
}
