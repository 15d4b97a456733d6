package org.cobeam.campaign.internal.trace;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobeam.campaign.internal.store.FileNames;
import org.cobeam.campaign.internal.store.PendingFile;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.spi.Task;
import org.cobeam.scenario.spi.drop.DropRun;

/** The traces that a campaign asked for. */
public record Tracing(Plan plan, Path root, List<String> names, List<Subscription<?>> subscriptions) {
    /** Returns whether a task must run for its traces, even if its results are known. */
    public boolean lacks(PointPlan point, Task task) {
        return !subscriptions.isEmpty()
                || names.stream().anyMatch(name -> !Files.exists(TraceFile.path(directory(point, task), name)));
    }

    /** The id and the scheme's number keep apart names that differ only in signs that a file name cannot hold. */
    private Path directory(PointPlan point, Task task) {
        Path parent = plan.sweptKeys().isEmpty()
                ? root
                : root.resolve(FileNames.safe(plan.describe(point.values()).replace(" = ", "="))
                        + String.format("-%.6s", point.id()));
        return parent.resolve(
                        task.scheme() + "-" + FileNames.safe(point.schemes().get(task.scheme())))
                .resolve("drop-" + task.firstDrop());
    }

    public Taps open(PointPlan point, Task task) throws IOException {
        Taps taps = new Taps(point, task);
        if (names.isEmpty()) {
            return taps;
        }
        try {
            Path directory = Files.createDirectories(directory(point, task));
            PendingFile.deleteLeftovers(directory);
            for (String name : names) {
                taps.files.add(TraceFile.open(directory, name));
            }
            return taps;
        } catch (IOException e) {
            taps.close();
            throw e;
        }
    }

    /** The open traces of one task. */
    public final class Taps implements Closeable {
        private final PointPlan point;
        private final Task task;
        private final List<TraceFile> files = new ArrayList<>();

        private Taps(PointPlan point, Task task) {
            this.point = point;
            this.task = task;
        }

        public void attach(DropRun network) {
            files.forEach(file -> file.attach(network));
            subscriptions.forEach(subscription -> subscription.attach(
                    network, plan.byKey(point.values()), point.schemes().get(task.scheme()), task.firstDrop()));
        }

        public void commit() throws IOException {
            for (TraceFile file : files) {
                file.commit();
            }
        }

        @Override
        public void close() throws IOException {
            Closer closer = Closer.create();
            files.forEach(closer::register);
            closer.close();
        }
    }
}
