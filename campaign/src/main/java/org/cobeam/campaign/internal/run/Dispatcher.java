package org.cobeam.campaign.internal.run;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.campaign.internal.store.Journal;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.ResultFolder;
import org.cobeam.campaign.internal.summary.Horizon;
import org.cobeam.campaign.internal.trace.Tracing;
import org.cobeam.campaign.spi.Task;
import org.cobeam.campaign.spi.work.Workers;
import org.cobeam.campaign.spi.work.Workload;
import org.cobeam.core.InputException;

/** Hands the workers the tasks that a folder lacks, and keeps what comes back. */
final class Dispatcher implements Workers.Desk {
    private final Options options;
    private final Workload workload;
    private final Plan plan;
    private final Journal journal;
    private final Tracing tracing;
    private long done;
    private long total;

    Dispatcher(Options options, Workload workload, ResultFolder folder) {
        this.options = options;
        this.workload = workload;
        plan = workload.plan();
        journal = folder.journal();
        tracing = new Tracing(plan, folder.path().resolve(ResultFolder.TRACES), options.traces, options.subscriptions);
    }

    /** Runs round after round until every point has its drops or meets its stopping rule. */
    List<Horizon> runAll(Workers workers) throws IOException {
        List<Horizon> horizons = plan.points().stream()
                .map(point -> new Horizon(plan.mode(), point))
                .toList();
        long[] coveredUntil = new long[horizons.size()];
        while (true) {
            List<Iterable<Task>> round = new ArrayList<>();
            for (int index = 0; index < horizons.size(); index++) {
                Horizon horizon = horizons.get(index);
                try {
                    horizon.settle(journal);
                } catch (InputException mistake) {
                    throw workload.locate(index, mistake);
                }
                long from = coveredUntil[index];
                coveredUntil[index] = horizon.endDrop();
                if (from < horizon.endDrop()) {
                    round.add(Iterables.filter(
                            horizon.point().tasks(plan.mode(), horizon.endDrop()), task -> task.firstDrop() >= from));
                }
            }
            if (round.isEmpty()) {
                return horizons;
            }
            run(workers, Iterables.concat(round));
        }
    }

    /** A shard sees too little to apply a stopping rule, so it runs its share of all drops; merging applies it. */
    void runShard(Workers workers, Shard shard) throws IOException {
        List<Iterable<Task>> share = IntStream.range(0, plan.points().size())
                .mapToObj(index -> shard.shareOf(plan, index))
                .toList();
        run(workers, Iterables.concat(share));
    }

    private void run(Workers workers, Iterable<Task> round) throws IOException {
        boolean first = total == 0;
        for (Task task : round) {
            total += size(task);
            done += needed(task) ? 0 : size(task);
        }
        if (first && done > 0) {
            options.notes.accept(
                    done == total
                            ? "The folder already holds all of the work"
                            : "Resuming: the folder holds " + done * 100 / total + " % of the work");
        }
        advance(0);
        if (done < total) {
            workers.run(Iterables.filter(round, this::needed).iterator(), this);
        }
        // Points that differ only in `drops` share tasks, which are counted twice and run once.
        advance(total - done);
    }

    private boolean needed(Task task) {
        return !journal.has(task) || tracing.lacks(workload.pointOf(task), task);
    }

    private long size(Task task) {
        return task.snapshots()
                ? (long) task.drops() * workload.pointOf(task).schemes().size()
                : 1;
    }

    @Override
    public void perform(Task task, Workload.PacketHost host) throws IOException {
        try (Tracing.Taps taps = tracing.open(workload.pointOf(task), task)) {
            byte[] outcome = workload.run(task, host, taps::attach);
            taps.commit();
            keep(task, outcome);
        }
    }

    @Override
    public void keep(Task task, byte[] outcome) throws IOException {
        journal.put(task, outcome);
        advance(size(task));
    }

    private synchronized void advance(long amount) {
        done = Math.min(total, done + amount);
        options.meter.advanced(done, total);
    }
}
