package org.cobeam.campaign.spi.work;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cobeam.campaign.internal.store.DropCodec;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.store.SnapshotBlock;
import org.cobeam.campaign.internal.trace.TraceFile;
import org.cobeam.campaign.spi.DropFailure;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.DropResult;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Assumptions;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.catalog.Shipment;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.DropRun;
import org.cobeam.scenario.spi.settings.CampaignSettings;
import org.jspecify.annotations.Nullable;

/** A checked scenario, ready to run any of its tasks on any thread. */
public final class Workload {
    private final Scenario scenario;
    private final @Nullable OneDrop only;
    private final List<Point> points;
    private final List<Engine> engines;
    private final Plan plan;
    private final Map<String, Integer> indexById = new HashMap<>();

    /** Runs one packet-level drop, as {@link Engine#run} does on the embedded kernel. */
    @FunctionalInterface
    public interface PacketHost {
        DropResult run(Engine engine, int scheme, long drop, Consumer<DropRun> setUp);
    }

    /** A workload that can be sent to another JVM. */
    public record Packed(
            Mode mode, Shipment shipment, @Nullable OneDrop only) implements Serializable {
        /** Writes the plugins and input files into a folder, which must outlive the workload. */
        public Workload unpack(Path into) {
            return new Workload(mode, shipment.unpack(into), only, null);
        }
    }

    public Workload(Mode mode, Scenario scenario, @Nullable OneDrop only, @Nullable Driver driver) {
        this.scenario = scenario;
        this.only = only;
        List<Point> all = Point.allOf(scenario.source());
        if (only != null && only.point() >= all.size()) {
            throw new InputException(
                    "there is no point " + only.point() + "; this scenario's last is " + (all.size() - 1));
        }
        points = only == null ? all : List.of(all.get(only.point()));
        plan = Planner.plan(mode, scenario, points, only, driver);
        engines = points.stream().map(point -> open(mode, point)).toList();
        for (int index = 0; index < points.size(); index++) {
            indexById.putIfAbsent(plan.points().get(index).id(), index);
        }
    }

    private static Engine open(Mode mode, Point point) {
        try {
            return mode == Mode.RUN ? Engine.forPackets(point) : Engine.forSnapshots(point);
        } catch (InputException mistake) {
            throw point.locate(mistake);
        }
    }

    public Plan plan() {
        return plan;
    }

    public Mode mode() {
        return plan.mode();
    }

    /** Returns the name of the scenario. */
    public String name() {
        return plan.name();
    }

    public Packed pack() {
        return new Packed(plan.mode(), Shipment.of(scenario), only);
    }

    /** Returns the memory that one thread needs at the most demanding point. */
    public long memoryBytes() {
        return engines.stream()
                .mapToLong(engine -> engine.memoryBytes() + sampleBytes(engine))
                .max()
                .orElseThrow();
    }

    /** The users of a block of sampled snapshots are held until it ends: as objects, and then as bytes. */
    private long sampleBytes(Engine engine) {
        long bytesPerSample = 160;
        CampaignSettings settings = engine.settings().campaign();
        long last = Math.min(settings.drops(), settings.sampledDrops());
        return plan.mode() == Mode.RUN
                ? 0
                : Mode.RATES.blockSize(last)
                        * engine.settings().schemes().size()
                        * engine.deployments().users()
                        * bytesPerSample;
    }

    public List<String> warnings() {
        return engines.stream()
                .flatMap(engine -> engine.warnings().stream())
                .distinct()
                .toList();
    }

    /** Returns the lines that stand under the table. */
    public List<String> assumptions() {
        return Assumptions.of(points, plan.mode() == Mode.RUN);
    }

    /** Returns how the user's files were read. */
    public List<String> notes() {
        return engines.stream()
                .flatMap(engine -> engine.notes().stream())
                .distinct()
                .toList();
    }

    /** Returns the picture of the first point's first drop. */
    public DeploymentMap map() {
        Engine engine = engines.get(0);
        return engine.deployments()
                .drop(RandomKey.of(
                        engine.settings().seed(), plan.points().get(0).firstDrop()))
                .map();
    }

    public InputException locate(int point, InputException mistake) {
        return points.get(point).locate(mistake);
    }

    private int indexOf(Task task) {
        Integer index = indexById.get(task.point());
        if (index == null) {
            throw new IllegalStateException("this JVM reads the scenario differently from the one that sent the task;"
                    + " both need the same release of Cobeam");
        }
        return index;
    }

    public PointPlan pointOf(Task task) {
        return plan.points().get(indexOf(task));
    }

    /** Runs a task on the embedded kernel, with no traces. */
    public byte[] run(Task task) throws IOException {
        return run(task, Engine::run, network -> {});
    }

    /** Runs a task and returns its outcome for the journal. */
    public byte[] run(Task task, PacketHost host, Consumer<DropRun> setUp) throws IOException {
        Engine engine = engines.get(indexOf(task));
        if (task.snapshots()) {
            return snapshots(engine, task);
        }
        DropResult result;
        try {
            result = host.run(engine, task.scheme(), task.firstDrop(), setUp);
        } catch (TraceFile.WriteFailure e) {
            throw e.getCause();
        } catch (RuntimeException | Error e) {
            throw failure(task, task.firstDrop(), e);
        }
        return DropCodec.encode(result, task.firstDrop() == pointOf(task).firstDrop());
    }

    private byte[] snapshots(Engine engine, Task task) throws IOException {
        PointPlan point = pointOf(task);
        long sampledUntilDrop = point.firstDrop() + engine.settings().campaign().sampledDrops();
        SnapshotBlock block = new SnapshotBlock(point.schemes().size(), point.baseline(), sampledUntilDrop);
        try {
            engine.snapshots(task.firstDrop(), task.drops(), block);
        } catch (RuntimeException | Error e) {
            // The engine works on many drops at once, so the culprit is found by running the rest one by one.
            long suspect = task.firstDrop() + block.finishedDrops();
            for (long drop = suspect; drop < task.endDrop(); drop++) {
                try {
                    engine.snapshots(drop, 1, new SnapshotBlock(point.schemes().size(), point.baseline(), 0));
                } catch (RuntimeException | Error alone) {
                    throw failure(task, drop, alone);
                }
            }
            throw failure(task, suspect, e);
        }
        return block.encode();
    }

    private DropFailure failure(Task task, long drop, Throwable thrown) {
        int index = indexOf(task);
        PointPlan point = plan.points().get(index);
        Throwable cause = thrown instanceof InputException mistake ? locate(index, mistake) : thrown;
        return new DropFailure(
                "drop " + drop
                        + (task.snapshots() ? "" : " of " + point.schemes().get(task.scheme()))
                        + (plan.sweptKeys().isEmpty() ? "" : " at " + plan.describe(point.values()))
                        + " failed: " + (cause instanceof InputException ? cause.getMessage() : cause),
                only == null ? index : only.point(),
                drop,
                cause);
    }
}
