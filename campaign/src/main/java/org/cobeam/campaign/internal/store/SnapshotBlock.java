package org.cobeam.campaign.internal.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cobeam.campaign.spi.statistics.Moments;
import org.cobeam.scenario.spi.drop.SnapshotSink;

/** The outcome of a block of snapshots: moments of each metric, and the users of the sampled drops. */
public final class SnapshotBlock implements SnapshotSink {
    private final int baseline;
    private final long sampledUntilDrop;
    private final List<String> metrics;
    // All three are [scheme][metric].
    private final Moments[][] values;
    private final Moments[][] differences;
    private final double[][] latest;
    private final List<Sample> samples = new ArrayList<>();

    private int finishedDrops;

    /** One user in one drop. */
    public record Sample(long drop, int scheme, int user, int cell, double rateBpsHz) {}

    public SnapshotBlock(int schemes, int baseline, long sampledUntilDrop) {
        this(METRICS, schemes, baseline, sampledUntilDrop);
    }

    private SnapshotBlock(List<String> metrics, int schemes, int baseline, long sampledUntilDrop) {
        this.baseline = baseline;
        this.sampledUntilDrop = sampledUntilDrop;
        this.metrics = metrics;
        values = new Moments[schemes][metrics.size()];
        differences = new Moments[schemes][metrics.size()];
        latest = new double[schemes][metrics.size()];
        for (int scheme = 0; scheme < schemes; scheme++) {
            Arrays.setAll(values[scheme], metric -> new Moments());
            Arrays.setAll(differences[scheme], metric -> new Moments());
        }
    }

    @Override
    public void accept(long drop, int scheme, double[] metrics, double[] userRatesBpsHz, int[] servingCells) {
        Moments[] moments = values[scheme];
        for (int metric = 0; metric < moments.length; metric++) {
            moments[metric].add(metrics[metric]);
            latest[scheme][metric] = metrics[metric];
        }
        if (scheme == values.length - 1) {
            pair();
            finishedDrops++;
        }
        if (drop < sampledUntilDrop) {
            for (int user = 0; user < userRatesBpsHz.length; user++) {
                samples.add(new Sample(drop, scheme, user, servingCells[user], userRatesBpsHz[user]));
            }
        }
    }

    private void pair() {
        for (int scheme = 0; scheme < values.length; scheme++) {
            for (int metric = 0; scheme != baseline && metric < latest[scheme].length; metric++) {
                differences[scheme][metric].add(latest[scheme][metric] - latest[baseline][metric]);
            }
        }
    }

    public int finishedDrops() {
        return finishedDrops;
    }

    public List<String> metrics() {
        return metrics;
    }

    public Moments value(int scheme, int metric) {
        return values[scheme][metric];
    }

    public Moments difference(int scheme, int metric) {
        return differences[scheme][metric];
    }

    public List<Sample> samples() {
        return samples;
    }

    public byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            Lists.write(out, metrics, out::writeUTF);
            out.writeInt(values.length);
            for (int scheme = 0; scheme < values.length; scheme++) {
                for (int metric = 0; metric < metrics.size(); metric++) {
                    values[scheme][metric].write(out);
                    differences[scheme][metric].write(out);
                }
            }
            Lists.write(out, samples, sample -> {
                out.writeLong(sample.drop());
                out.writeInt(sample.scheme());
                out.writeInt(sample.user());
                out.writeInt(sample.cell());
                out.writeDouble(sample.rateBpsHz());
            });
        }
        return bytes.toByteArray();
    }

    public static SnapshotBlock decode(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        SnapshotBlock block = new SnapshotBlock(Lists.read(in, () -> in.readUTF()), in.readInt(), 0, 0);
        for (int scheme = 0; scheme < block.values.length; scheme++) {
            for (int metric = 0; metric < block.metrics.size(); metric++) {
                block.values[scheme][metric] = Moments.read(in);
                block.differences[scheme][metric] = Moments.read(in);
            }
        }
        block.samples.addAll(Lists.read(
                in, () -> new Sample(in.readLong(), in.readInt(), in.readInt(), in.readInt(), in.readDouble())));
        return block;
    }
}
