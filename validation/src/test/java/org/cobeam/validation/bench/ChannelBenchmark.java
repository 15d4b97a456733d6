package org.cobeam.validation.bench;

import java.util.concurrent.TimeUnit;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.TrueChannels;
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

/** The clustered channel of 7 cells and 7 users, with 4 ports and 7 subbands, at 3 km/h. Times are for one link. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ChannelBenchmark.CELLS * ChannelBenchmark.CELLS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class ChannelBenchmark {
    static final int CELLS = 7;

    private final TrueChannels oneSlot = channels("1 ms");
    private final TrueChannels threeSeconds = channels("3 s");
    private final ChannelSource workedOut = threeSeconds.open(0).channels();
    private final double[] h = new double[8];
    private long drop;

    /** Mostly the rays, and their way through the arrays. */
    @Benchmark
    public double clusteredLinkForOneSlot() {
        return readAll(oneSlot.open(drop++).channels());
    }

    /** Mostly the sums at the knots. */
    @Benchmark
    public double clusteredLinkForThreeSeconds() {
        return readAll(threeSeconds.open(drop++).channels());
    }

    /** One subband in one slot, once the knots are there. */
    @Benchmark
    public double clusteredLinkRead() {
        return readAll(workedOut);
    }

    private double readAll(ChannelSource source) {
        double sum = 0;
        for (int link = 0; link < CELLS * CELLS; link++) {
            source.read(link / CELLS, link % CELLS, 3, h, 0);
            sum += h[0];
        }
        return sum;
    }

    private static TrueChannels channels(String duration) {
        String yaml = "radio: realistic\nuser_antennas: 1\nduration: " + duration;
        return new TrueChannels(Point.allOf(Scenario.parse(yaml).source()).get(0));
    }
}
