package org.cobeam.campaign.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cobeam.campaign.internal.trace.Subscription;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.work.Driver;
import org.cobeam.campaign.spi.work.OneDrop;
import org.cobeam.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The options of a campaign, which changes only fresh copies of them. */
public final class Options {
    final Mode mode;
    final Scenario scenario;
    public @Nullable Out out;
    public int threads = Runtime.getRuntime().availableProcessors();
    public @Nullable Shard shard;
    public @Nullable OneDrop only;
    public List<String> traces = List.of();
    public List<Subscription<?>> subscriptions = List.of();
    public @Nullable Executor executor;
    public @Nullable Driver driver;
    public Consumer<String> notes = line -> {};
    public Meter meter = (done, total) -> {};

    /** Hears how much of the work is finished. */
    public interface Meter {
        void advanced(long done, long total);
    }

    /** The result folder or, if {@code parent} is set, where to make one. */
    public record Out(Path path, boolean parent) {}

    public record Executor(String name, String address) {}

    public Options(Mode mode, Scenario scenario) {
        this.mode = mode;
        this.scenario = scenario;
    }

    public Options(Options other) {
        this(other.mode, other.scenario);
        out = other.out;
        threads = other.threads;
        shard = other.shard;
        only = other.only;
        traces = other.traces;
        subscriptions = other.subscriptions;
        executor = other.executor;
        driver = other.driver;
        notes = other.notes;
        meter = other.meter;
    }
}
