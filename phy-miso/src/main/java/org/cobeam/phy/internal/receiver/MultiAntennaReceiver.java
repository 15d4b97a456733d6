package org.cobeam.phy.internal.receiver;

import java.util.stream.Stream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.receiver.Combiner;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverSettings;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * One layer on several antennas. With a the wanted beam at the antennas and C the covariance of all else, MRC has the SINR
 * ‖a‖⁴ / aᴴCa, and MMSE-IRC has aᴴC⁻¹a (TR 36.829 clause 4).
 *
 * <p>IRC knows C only from M samples. Its SINR is then the ideal one times a Beta(M − R + 2, R − 1) variable for R antennas,
 * whatever C is (Reed, Mallett and Brennan, 1974), so that loss is drawn in place of the samples.
 */
final class MultiAntennaReceiver implements Receiver {
    private final ChannelLayout layout;
    private final ReceiverSettings settings;
    private final int rows;
    private final int signalWidth;
    private final TransmitterNoise noise;
    private final Combiner combiner;
    private final LinearSolverDense<ZMatrixRMaj> cholesky;
    private final RandomStream random = new RandomKey(0).stream();
    // For each user: C, a, and ‖a‖² / SINR, which is NaN until it is asked for.
    private final ZMatrixRMaj[] covariances;
    private final ZMatrixRMaj[] signals;
    private final double[] equivalentNoises;
    private final ZMatrixRMaj factor;
    private final ZMatrixRMaj filter;
    private final double[] heard;
    private double[] amplitudes = new double[0];
    private int users;
    private long keyBits;

    MultiAntennaReceiver(ChannelLayout layout, ReceiverSettings settings, double evm, int mostUsers) {
        this.layout = layout;
        this.settings = settings;
        rows = layout.userAntennas();
        signalWidth = ChannelLayout.width(rows);
        noise = new TransmitterNoise(layout.antennas(), evm);
        combiner = new Combiner(layout);
        cholesky = LinearSolverFactory_ZDRM.chol(rows);
        covariances = Stream.generate(() -> new ZMatrixRMaj(rows, rows))
                .limit(mostUsers)
                .toArray(ZMatrixRMaj[]::new);
        signals =
                Stream.generate(() -> new ZMatrixRMaj(rows, 1)).limit(mostUsers).toArray(ZMatrixRMaj[]::new);
        equivalentNoises = new double[mostUsers];
        factor = new ZMatrixRMaj(rows, rows);
        filter = new ZMatrixRMaj(rows, 1);
        heard = new double[signalWidth];
    }

    @Override
    public void reset(int userCount, long bits) {
        users = userCount;
        keyBits = bits;
        for (int user = 0; user < users; user++) {
            CommonOps_ZDRM.setIdentity(covariances[user]);
            signals[user].zero();
            equivalentNoises[user] = Double.NaN;
        }
    }

    @Override
    public void add(double[] channels, CellBeams beams, int firstOwn, boolean dirtyPaper) {
        if (noise.exists()) {
            addTransmitterNoise(channels, beams);
        }
        if (amplitudes.length < users * signalWidth * beams.streams()) {
            amplitudes = new double[signals.length * signalWidth * beams.streams()];
        }
        beams.amplitudes(channels, users * rows, amplitudes);
        for (int stream = 0; stream < beams.streams(); stream++) {
            int own = firstOwn + stream;
            int lastSpared = dirtyPaper ? firstOwn + beams.streams() - 1 : own;
            for (int user = 0; user < users && beams.power(stream) > 0; user++) {
                double[] out = user == own ? signals[user].data : heard;
                for (int row = 0; row < rows; row++) {
                    int at = 2 * ((user * rows + row) * beams.streams() + stream);
                    out[2 * row] = amplitudes[at];
                    out[2 * row + 1] = amplitudes[at + 1];
                }
                if (user < own || user > lastSpared) {
                    addOuterProduct(covariances[user].data);
                }
            }
        }
    }

    @Override
    public double sinr(int user) {
        return Vectors.power(signals[user].data, 0, signalWidth) / interferenceAndNoise(user);
    }

    @Override
    public double interferenceAndNoise(int user) {
        if (Double.isNaN(equivalentNoises[user])) {
            equivalentNoises[user] = equivalentNoise(user);
        }
        return equivalentNoises[user];
    }

    @Override
    public double overheard(int user, double[] servingLink) {
        combiner.find(servingLink, 0, signals[user].data, 0);
        return equivalentNoise(user);
    }

    private double equivalentNoise(int user) {
        ZMatrixRMaj signal = signals[user];
        double power = Vectors.power(signal.data, 0, signalWidth);
        if (power < Double.MIN_NORMAL) {
            return covariances[user].getReal(0, 0);
        }
        if (settings.type() == ReceiverSettings.Filter.IRC) {
            factor.setTo(covariances[user]);
            // Interference some 160 dB above the noise leaves C singular in doubles. MRC's SINR is then a safe bound.
            if (cholesky.setA(factor)) {
                cholesky.solve(signal, filter);
                return power / (realProduct(signal, filter) * estimationLoss(user));
            }
        }
        CommonOps_ZDRM.mult(covariances[user], signal, filter);
        return realProduct(signal, filter) / power;
    }

    /** A Beta(a, b) variable with a whole b is the product of b uniform ones, to the powers 1/a, 1/(a + 1), and so on. */
    private double estimationLoss(int user) {
        random.restart(RandomKey.derive(keyBits, user));
        double logLoss = 0;
        for (int i = 0; i < rows - 1; i++) {
            logLoss -= random.nextExponential() / (settings.covarianceSamples() - rows + 2 + i);
        }
        return Math.exp(logLoss);
    }

    private double realProduct(ZMatrixRMaj a, ZMatrixRMaj b) {
        Vectors.product(a.data, 0, b.data, 0, signalWidth, heard, 0);
        return heard[0];
    }

    private void addOuterProduct(double[] covariance) {
        for (int i = 0, at = 0; i < signalWidth; i += 2) {
            for (int j = 0; j < signalWidth; j += 2) {
                covariance[at++] += heard[i] * heard[j] + heard[i + 1] * heard[j + 1];
                covariance[at++] += heard[i + 1] * heard[j] - heard[i] * heard[j + 1];
            }
        }
    }

    private void addTransmitterNoise(double[] channels, CellBeams beams) {
        noise.load(beams);
        for (int user = 0; user < users; user++) {
            double[] covariance = covariances[user].data;
            for (int i = 0; i < rows; i++) {
                int first = layout.offset(user * rows + i);
                covariance[2 * (i * rows + i)] += noise.real(channels, first, first);
                for (int j = 0; j < i; j++) {
                    double re = noise.real(channels, first, layout.offset(user * rows + j));
                    double im = noise.imaginary(channels, first, layout.offset(user * rows + j));
                    covariance[2 * (i * rows + j)] += re;
                    covariance[2 * (i * rows + j) + 1] += im;
                    covariance[2 * (j * rows + i)] += re;
                    covariance[2 * (j * rows + i) + 1] -= im;
                }
            }
        }
    }
}
