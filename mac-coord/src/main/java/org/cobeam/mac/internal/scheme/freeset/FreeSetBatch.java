package org.cobeam.mac.internal.scheme.freeset;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.mac.spi.SnapshotBatch;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.lanes.LaneGrams;
import org.cobeam.phy.spi.lanes.LaneReception;
import org.cobeam.phy.spi.lanes.LaneSubsets;
import org.cobeam.phy.spi.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * {@link FreeSet} on many snapshots at once, for one user a cell and Rayleigh fading. It gives what the
 * agents give, up to rounding, and leaves to them the drops in which rounding could show.
 */
public final class FreeSetBatch implements SnapshotBatch {
    private static final int MOST_CELLS = 16;
    private static final int MOST_SETS = 5000;
    /** Rounding errors grow by about this factor at most in a drop that is trusted. */
    private static final double MOST_RISK = 1e6;

    /** Products of the same rounded rates differ in their last digits, and must still tie. */
    private static final double TIE_SHARE = 1 - 1e-13;

    /** Below this, 1 + SNR keeps too few of the SNR's digits to tell sets apart. */
    private static final double LEAST_PRODUCT = 1 + 1e-5;

    private final FreeSet options;
    private final int cells;
    private final int antennas;
    private final Candidates candidates;
    private final LaneGrams grams;
    private final LaneSubsets subsets;
    private final LaneReception reception;
    private final @Nullable LaneReports roundedReports;
    private final double[] risk = new double[LANES];
    // For each set, the product of its members' 1 + SNR; and the same arrays in the order of each user's report.
    private final double[][] products;
    private final double[][][] productsOfUser;
    // For each size of set, 2 to the power of the other users' expected sum rate.
    private final double[][] otherProducts;
    private final double[][] members;
    private final boolean[] plainLinks = new boolean[LANES];
    private final double[] highest = new double[LANES];
    private final int[] best = new int[LANES];
    private final int[] sizes = new int[LANES];
    private final int[] positions;
    private final double[] noise = new double[LANES];
    private final double[] on = new double[LANES];

    private FreeSetBatch(FreeSet options, int cells, SchemeSetup setup) {
        this.options = options;
        this.cells = cells;
        antennas = setup.antennas();
        candidates = new Candidates(IntStream.range(0, cells).map(user -> 1).toArray(), antennas, options.alphas());
        grams = new LaneGrams(cells, antennas);
        boolean regularised = options.nulling() == FreeSet.Nulling.REGULARISED;
        subsets = new LaneSubsets(cells, candidates.largestSize() - 1, regularised, risk);
        reception = new LaneReception(cells, risk);
        Integer bits = options.bits();
        roundedReports = bits == null ? null : new LaneReports(Codebooks.shelf(bits, setup), candidates, antennas);
        products = Lanes.arrays(candidates.count());
        productsOfUser = new double[cells][][];
        Arrays.setAll(
                productsOfUser,
                user -> Arrays.stream(candidates.setsOf(user))
                        .mapToObj(set -> products[set])
                        .toArray(double[][]::new));
        otherProducts = Lanes.arrays(candidates.largestSize() + 1);
        members = Lanes.arrays(cells);
        positions = new int[candidates.largestSize()];
    }

    /** Returns a batch for a scheme, or null if the scheme must run drop by drop. */
    public static @Nullable FreeSetBatch of(Scheme scheme, int cells, SchemeSetup setup) {
        return scheme instanceof FreeSet options
                        && options.others() == FreeSet.Others.LEMMA
                        && options.pick() == FreeSet.Pick.BEST
                        && cells <= MOST_CELLS
                        && Candidates.count(new ClusterShape(cells, setup.antennas(), 1), null)
                                        .compareTo(BigInteger.valueOf(MOST_SETS))
                                <= 0
                ? new FreeSetBatch(options, cells, setup)
                : null;
    }

    @Override
    public void setLinks(int lane, LargeScale links) {
        double logSnr = 0;
        plainLinks[lane] = true;
        for (int cell = 0; cell < cells; cell++) {
            plainLinks[lane] &= links.servingCell(cell) == cell && links.cluster(cell) == 0;
            logSnr += Math.log(links.meanSnr(cell, cell)) / cells;
            if (roundedReports != null) {
                roundedReports.setBeamSnr(lane, cell, links.meanSnr(cell, cell));
            }
            for (int user = 0; user < cells; user++) {
                grams.setMeanSnr(lane, cell, user, links.meanSnr(cell, user));
            }
        }
        double meanInverse = Lemma3.meanInverse(cells - 1, Math.exp(-logSnr));
        for (int size = 1; size < otherProducts.length; size++) {
            otherProducts[size][lane] = Math.pow(1 + (antennas - size) * meanInverse, cells - size);
        }
    }

    @Override
    public void solve(long[] fadingKeyBits) {
        Arrays.fill(risk, 0);
        for (int set = 0; set < products.length; set++) {
            System.arraycopy(otherProducts[candidates.members(set).length], 0, products[set], 0, LANES);
        }
        for (int cell = 0; cell < cells; cell++) {
            grams.draw(cell, fadingKeyBits);
            double[][] report = roundedReports == null ? productsOfUser[cell] : roundedReports.begin();
            score(cell, true, report);
            score(cell, false, report);
            if (roundedReports != null) {
                roundedReports.multiplyRounded(cell, productsOfUser[cell]);
            }
        }
        choose();
        reception.reset();
        for (int cell = 0; cell < cells; cell++) {
            radiate(cell);
        }
    }

    @Override
    public boolean isTrusted(int lane) {
        return plainLinks[lane]
                && risk[lane] < MOST_RISK
                && highest[lane] > LEAST_PRODUCT
                && highest[lane] < Double.POSITIVE_INFINITY;
    }

    @Override
    public int setSize(int lane) {
        return sizes[lane];
    }

    @Override
    public double mutedShare(int lane) {
        return sizes[lane] == antennas ? 1 - (double) sizes[lane] / cells : 0;
    }

    @Override
    public double sinr(int lane, int user) {
        return reception.sinr(lane, user);
    }

    private void score(int cell, boolean exact, double[][] report) {
        for (int size = 1; size <= positions.length; size++) {
            int first = candidates.firstOfSize(cell, size);
            boolean wanted =
                    first < candidates.firstOfSize(cell, size + 1) && options.nullsExactly(size - 1, antennas) == exact;
            positions[size - 1] = wanted ? first : -1;
        }
        subsets.multiplyGains(grams, cell, !exact, positions, report);
    }

    private void choose() {
        Arrays.fill(highest, 0);
        for (double[] product : products) {
            raise(product);
        }
        for (int set = products.length - 1; set >= 0; set--) {
            mark(products[set], set);
        }
        for (double[] member : members) {
            Arrays.fill(member, 0);
        }
        for (int lane = 0; lane < LANES; lane++) {
            int[] set = candidates.members(best[lane]);
            sizes[lane] = set.length;
            for (int user : set) {
                members[user][lane] = 1;
            }
        }
    }

    private void radiate(int cell) {
        double[] member = members[cell];
        for (int lane = 0; lane < LANES; lane++) {
            int avoided = sizes[lane] - (int) member[lane];
            on[lane] = Math.min(1, antennas - avoided);
            noise[lane] = options.nullsExactly(avoided, antennas) ? 0 : 1;
        }
        reception.add(grams, cell, members, noise, on);
    }

    private void raise(double[] product) {
        for (int lane = 0; lane < LANES; lane++) {
            highest[lane] = Math.max(highest[lane], product[lane] * TIE_SHARE);
        }
    }

    private void mark(double[] product, int set) {
        for (int lane = 0; lane < LANES; lane++) {
            if (product[lane] >= highest[lane]) {
                best[lane] = set;
            }
        }
    }
}
