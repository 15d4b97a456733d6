package org.cobeam.validation.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.sums.FloatRowSums;
import org.cobeam.phy.spi.sums.RowSums;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels of large arrays: 28 users of 32 antennas, and the sums of the clustered channel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class LargeArrayBenchmark {
    private static final int USERS = 28;
    private static final int ANTENNAS = 32;
    private static final int STREAMS = 4;
    private static final int WIDTH = ChannelLayout.width(ANTENNAS);

    private final ZMatrixRMaj channels = new ZMatrixRMaj(
            USERS,
            ANTENNAS,
            true,
            new RandomKey(1).stream().doubles((long) USERS * WIDTH, -4, 4).toArray());
    private final ZMatrixRMaj factors = new ZMatrixRMaj(1, USERS, true, Arrays.copyOf(channels.data, 2 * USERS));
    private final ZMatrixRMaj sum = new ZMatrixRMaj(1, ANTENNAS);
    private final RowSums scalar = RowSums.forAntennas(1);
    private final RowSums vector = RowSums.forAntennas(ANTENNAS);
    private final float[][] rows = new float[6][USERS * WIDTH];
    private final float[] floatSum = new float[USERS * WIDTH];
    private final int[] pieces = IntStream.range(0, USERS).toArray();
    private final double[] everyone =
            DoubleStream.generate(() -> 1).limit(USERS).toArray();
    private final CellBeams beams = new CellBeams(ANTENNAS);
    private final CellView view;

    public LargeArrayBenchmark() {
        int cells = USERS / STREAMS;
        Roster roster =
                new Roster(Cluster.of(GainTable.uniform(cells, USERS, 1)).get(0), USERS);
        for (int user = 0; user < USERS; user++) {
            roster.add(user, 1);
            if (user % STREAMS == STREAMS - 1) {
                roster.endCell();
            }
        }
        view = new CellView(new CellView.Terms(ANTENNAS, RateCurve.SHANNON, false, false), roster);
        view.load(0, channels.data, 0);
        for (int i = 0; i < rows.length * floatSum.length; i++) {
            rows[i % rows.length][i / rows.length] = (float) channels.data[i % channels.data.length];
        }
    }

    @Benchmark
    public CellBeams fourBeams() {
        beams.reset(view);
        for (int user = 0; user < STREAMS; user++) {
            beams.maxSlnr(user, everyone, STREAMS, 1.0 / STREAMS);
        }
        return beams;
    }

    @Benchmark
    public ZMatrixRMaj rowSumScalar() {
        scalar.sum(factors.data, 0, 2 * USERS, channels.data, 0, WIDTH, WIDTH, sum.data, 0);
        return sum;
    }

    @Benchmark
    public ZMatrixRMaj rowSumVector() {
        vector.sum(factors.data, 0, 2 * USERS, channels.data, 0, WIDTH, WIDTH, sum.data, 0);
        return sum;
    }

    @Benchmark
    public ZMatrixRMaj rowSumEjml() {
        CommonOps_ZDRM.mult(factors, channels, sum);
        return sum;
    }

    @Benchmark
    public float[] rowSumOfFloats() {
        FloatRowSums.fastest().sum(USERS, rows[0], 0, 2, rows[1], WIDTH, floatSum, 0);
        return floatSum;
    }

    @Benchmark
    @OperationsPerInvocation(USERS)
    public float[] interpolatedLink() {
        FloatRowSums.fastest().blend(rows[0], rows, 0, pieces, 0, USERS, WIDTH, floatSum);
        return floatSum;
    }
}
