package org.cobeam.campaign.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.cobeam.campaign.internal.store.Json;
import org.cobeam.campaign.internal.store.Manifest;
import org.cobeam.campaign.internal.store.PendingFile;
import org.cobeam.campaign.internal.store.ResultFolder;
import org.cobeam.campaign.internal.summary.Horizon;
import org.cobeam.campaign.spi.FileErrors;
import org.cobeam.campaign.spi.MemoryLimit;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.work.ThreadWorkers;
import org.cobeam.campaign.spi.work.Workers;
import org.cobeam.campaign.spi.work.Workload;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.drop.DeploymentMap;

/** Takes a campaign from its options to a complete folder. */
public final class Runner {
    private final long startNs = System.nanoTime();
    private final Options options;
    private final Workload workload;
    private final boolean traced;

    /** Checks the scenario and the options; nothing is written yet. */
    public Runner(Options options) {
        this.options = options;
        traced = !options.traces.isEmpty() || !options.subscriptions.isEmpty();
        if (traced && options.mode == Mode.RATES) {
            throw new InputException("snapshots have no packets or time to trace; traces belong to `cobeam run`");
        }
        if (options.out == null && (options.shard != null || !options.traces.isEmpty())) {
            throw new InputException("shards and trace files need a result folder; give one with out(...)");
        }
        workload = new Workload(options.mode, options.scenario, options.only, options.driver);
    }

    /** Runs what the folder lacks and returns its path. */
    public Path into(Options.Out out) throws IOException {
        Manifest manifest = new Manifest(
                workload.plan(),
                Manifest.release(),
                false,
                0,
                workload.warnings(),
                workload.assumptions(),
                workload.notes());
        try (Workers workers = workers();
                ResultFolder folder = out.parent()
                        ? ResultFolder.claimUnder(out.path(), manifest, options.notes)
                        : ResultFolder.claim(out.path(), manifest, options.notes)) {
            manifest.notes().forEach(note -> options.notes.accept("Note: " + note));
            manifest.warnings().forEach(warning -> options.notes.accept("Warning: " + warning));
            try {
                fill(folder, workers, manifest);
            } catch (IOException e) {
                throw FileErrors.explain(
                        "the campaign stopped; " + folder.path()
                                + " keeps the finished work, and the same command goes on from there. Cause",
                        e);
            }
            return folder.path();
        }
    }

    private Workers workers() {
        Options.Executor executor = options.executor;
        if (options.driver != null) {
            // A driver prints and writes files as it likes, so its runs take turns.
            return new ThreadWorkers(threadsThatFit(1), options.driver);
        }
        if (executor == null) {
            return new ThreadWorkers(threadsThatFit(options.threads), Engine::run);
        }
        Workers.Provider provider = ServiceLoader.load(Workers.Provider.class, Workers.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(candidate -> candidate.name().equals(executor.name()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no module on the class path offers the executor " + Names.quote(executor.name())
                                + "; docs/campaigns.md says how to add Spark, and docs/swans.md JiST"));
        if (traced && !provider.local()) {
            throw new InputException(
                    "traces cannot be collected from " + provider.name() + "; trace a drop locally, with --drop");
        }
        return provider.open(
                workload, executor.address(), provider.local() ? threadsThatFit(options.threads) : options.threads);
    }

    private int threadsThatFit(int wanted) {
        int threads = Math.min(wanted, MemoryLimit.threads(workload.memoryBytes()));
        if (threads < wanted) {
            options.notes.accept("Memory allows only " + threads + " of " + wanted + " threads");
        }
        return threads;
    }

    private void fill(ResultFolder folder, Workers workers, Manifest manifest) throws IOException {
        boolean kept = options.out != null;
        if (kept) {
            writeMap(folder.path().resolve(ResultFolder.MAP));
        }
        if (options.driver != null) {
            // Its earlier runs may have read files that have changed since, and that no hash covers.
            folder.journal().clear();
        }
        Dispatcher dispatcher = new Dispatcher(options, workload, folder);
        if (options.shard != null) {
            folder.unlock();
            dispatcher.runShard(workers, options.shard);

            return;
        }
        List<Horizon> horizons = dispatcher.runAll(workers);
        Completion.write(folder, manifest, horizons, startNs, kept)
                .forEach(warning -> options.notes.accept("Warning: " + warning));
    }

    private void writeMap(Path file) throws IOException {
        DeploymentMap map;
        try {
            map = workload.map();
        } catch (RuntimeException theDropWillFailToo) {
            // It is reported there, with the command that reproduces it.
            map = DeploymentMap.EMPTY;
        }
        if (map.cells().isEmpty()) {
            Files.deleteIfExists(file);
        } else {
            DeploymentMap.Coverage grid = map.coverage();
            List<Double> tenthsDb = grid.sinrDb().stream()
                    .map(sinrDb -> Math.rint(10 * sinrDb) / 10)
                    .toList();
            grid = new DeploymentMap.Coverage(
                    grid.firstXM(), grid.firstYM(), grid.stepM(), grid.columns(), grid.rows(), tenthsDb);
            PendingFile.write(file, Json.compact(new DeploymentMap(map.cells(), map.users(), grid)));
        }
    }
}
