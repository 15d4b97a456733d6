package org.cobeam.phy.internal.receiver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;

/** Cells with random beams, and the first user's random channels from them, in plain EJML. The first beam is its own. */
final class Scene {
    private static final int CELLS = 3;
    private static final int STREAMS = 2;

    private final ChannelLayout layout;
    /** For each cell, a column h for each antenna of the user. */
    private final List<ZMatrixRMaj> channels = new ArrayList<>();

    private final List<CellBeams> beams = new ArrayList<>();
    private final List<double[]> links = new ArrayList<>();

    Scene(ChannelLayout layout, long seed) {
        this.layout = layout;
        RandomStream random = new RandomKey(seed).stream();
        for (int cell = 0; cell < CELLS; cell++) {
            ZMatrixRMaj rows = normal(layout.userAntennas(), layout.antennas(), random);
            CommonOps_ZDRM.scale(10, 0, rows);
            channels.add(CommonOps_ZDRM.transpose(rows, null));
            links.add(rows.data);
            beams.add(beams(List.of(normal(layout.antennas(), 1, random), normal(layout.antennas(), 1, random))));
        }
    }

    /** Returns a cell's beams along some directions, with equal shares of its power. */
    static CellBeams beams(List<ZMatrixRMaj> directions) {
        int antennas = directions.get(0).numRows;
        Roster roster = new Roster(
                Cluster.of(GainTable.uniform(1, directions.size(), 1)).get(0), directions.size());
        IntStream.range(0, directions.size()).forEach(user -> roster.add(user, 1));
        roster.endCell();
        CellView view = new CellView(new CellView.Terms(antennas, RateCurve.SHANNON, false, false), roster);
        view.load(0, new double[2 * antennas * directions.size()], 0);
        CellBeams beams = new CellBeams(antennas);
        beams.reset(view);
        IntStream.range(0, directions.size())
                .forEach(user -> beams.along(user, directions.get(user), 1.0 / directions.size()));
        return beams;
    }

    static ZMatrixRMaj normal(int rows, int columns, RandomStream random) {
        ZMatrixRMaj matrix = new ZMatrixRMaj(rows, columns);
        Arrays.setAll(matrix.data, i -> random.nextGaussian() / Math.sqrt(2));
        return matrix;
    }

    /** Sends all beams to a receiver, as its only user. */
    Receiver radiate(Receiver receiver, long keyBits) {
        receiver.reset(1, keyBits);
        for (int cell = 0; cell < CELLS; cell++) {
            receiver.add(links.get(cell), beams.get(cell), cell * STREAMS, false);
        }
        return receiver;
    }

    double[] servingLink() {
        return links.get(0);
    }

    ZMatrixRMaj signal() {
        return adjointTimes(channels.get(0), beam(0, 0));
    }

    /** Returns I + Σ Hᴴ·Q·H, where Q is the covariance of all that a cell sends but the wanted beam. */
    ZMatrixRMaj covariance(double evm) {
        ZMatrixRMaj covariance = CommonOps_ZDRM.identity(layout.userAntennas());
        for (int index = 0; index < CELLS * STREAMS; index++) {
            ZMatrixRMaj w = beam(index / STREAMS, index % STREAMS);
            ZMatrixRMaj sent = new ZMatrixRMaj(w.numRows, w.numRows);
            if (index > 0) {
                CommonOps_ZDRM.multTransB(w, w, sent);
            }
            for (int n = 0; n < w.numRows; n++) {
                sent.setReal(
                        n, n, sent.getReal(n, n) + Math.pow(evm * Math.hypot(w.getReal(n, 0), w.getImag(n, 0)), 2));
            }
            ZMatrixRMaj h = channels.get(index / STREAMS);
            CommonOps_ZDRM.multAdd(adjointTimes(h, sent), h, covariance);
        }
        return covariance;
    }

    /** Returns |uᴴa|² / uᴴCu behind a filter u. */
    double sinr(ZMatrixRMaj filter, double evm) {
        return Math.pow(NormOps_ZDRM.normF(adjointTimes(filter, signal())), 2)
                / adjointTimes(adjointTimes(covariance(evm), filter), filter).getReal(0, 0);
    }

    /** Returns C⁻¹a, for the true C or an estimate. */
    ZMatrixRMaj whitened(ZMatrixRMaj covariance) {
        ZMatrixRMaj filter = new ZMatrixRMaj(covariance.numRows, 1);
        CommonOps_ZDRM.solve(covariance, signal(), filter);
        return filter;
    }

    double ircSinr(double evm) {
        return sinr(whitened(covariance(evm)), evm);
    }

    private ZMatrixRMaj beam(int cell, int stream) {
        ZMatrixRMaj w = new ZMatrixRMaj(layout.antennas(), 1);
        beams.get(cell).copy(stream, w.data, 0);
        return w;
    }

    private static ZMatrixRMaj adjointTimes(ZMatrixRMaj a, ZMatrixRMaj b) {
        ZMatrixRMaj product = new ZMatrixRMaj(a.numCols, b.numCols);
        CommonOps_ZDRM.mult(CommonOps_ZDRM.transposeConjugate(a, null), b, product);
        return product;
    }
}
