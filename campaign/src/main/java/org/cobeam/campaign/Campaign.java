package org.cobeam.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.run.Merger;
import org.cobeam.campaign.internal.run.Options;
import org.cobeam.campaign.internal.run.Runner;
import org.cobeam.campaign.internal.run.Shard;
import org.cobeam.campaign.internal.trace.Subscription;
import org.cobeam.campaign.internal.trace.TraceFile;
import org.cobeam.campaign.spi.DropFailure;
import org.cobeam.campaign.spi.FileErrors;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Scratch;
import org.cobeam.campaign.spi.work.Driver;
import org.cobeam.campaign.spi.work.OneDrop;
import org.cobeam.core.InputException;
import org.cobeam.core.spi.NotPromised;
import org.cobeam.scenario.Scenario;

/**
 * Runs every drop of a scenario at every sweep point. A campaign is immutable: each option returns a copy.
 *
 * <pre>{@code
 * Results results = Campaign.rates(Scenario.load(file)).out(Path.of("results/first")).execute();
 * double rate = results.get("max-slnr", "rate_per_cell_bps_hz").mean();
 * }</pre>
 *
 * <p>The results are the same to the last byte for any number of threads, shards or interruptions.
 */
public final class Campaign {
    private final Options options;

    private Campaign(Options options) {
        this.options = options;
    }

    /** Prepares a packet-level campaign, as {@code cobeam run} does. */
    public static Campaign run(Scenario scenario) {
        return new Campaign(new Options(Mode.RUN, scenario));
    }

    /** Prepares a campaign of channel snapshots and Shannon rates, as {@code cobeam rates} does. */
    public static Campaign rates(Scenario scenario) {
        return new Campaign(new Options(Mode.RATES, scenario));
    }

    /**
     * Keeps the results in this folder, and goes on from any work that it already holds. A folder with the results of
     * another scenario is refused. A campaign with no folder leaves nothing on disk.
     */
    public Campaign out(Path folder) {
        return with(copy -> copy.out = new Options.Out(folder, false));
    }

    /** Keeps the results in {@code parent/NAME-run} or {@code NAME-rates}, numbered if other results have that name. */
    public Campaign outUnder(Path parent) {
        return with(copy -> copy.out = new Options.Out(parent, true));
    }

    /** Sets the most threads to use; by default, one for each processor. Fewer are used if memory is short. */
    public Campaign threads(int threads) {
        require(threads >= 1, "the number of threads must be at least 1, not " + threads);
        return with(copy -> copy.threads = threads);
    }

    /** Runs one of {@code count} shares of the work, to be joined by {@link #merge}. They count from 0 or from 1. */
    public Campaign shard(int index, int count) {
        require(
                count >= 1 && index >= 0 && index <= count,
                "there is no shard " + index + "/" + count + "; write i/n, with i from 1 to n");
        return with(copy -> copy.shard = new Shard(index % count, count));
    }

    /** Runs one drop of one sweep point alone, both counted from 0. It meets the same random numbers as ever. */
    public Campaign only(int point, long drop) {
        require(
                point >= 0 && drop >= 0 && drop <= Integer.MAX_VALUE,
                "there is no drop " + drop + " at point " + point + "; both count from 0");
        return with(copy -> copy.only = new OneDrop(point, drop));
    }

    /** Writes a trace of every drop to the folder: packets, allocations, backhaul, handovers or links as CSV, or pcap. */
    public Campaign trace(String name) {
        return with(copy -> copy.traces = plus(copy.traces, TraceFile.checked(name)));
    }

    /**
     * Passes a trace's events to a listener. Every drop then runs, even if the folder already holds its results.
     *
     * @param type the trace's record in {@code org.cobeam.mac.trace}
     */
    public <E> Campaign subscribe(String trace, Class<E> type, TraceListener<? super E> listener) {
        return with(copy ->
                copy.subscriptions = plus(copy.subscriptions, new Subscription<>(trace, type, new Relay<>(listener))));
    }

    /**
     * Runs the drops somewhere other than on this JVM's threads.
     *
     * @param name an executor that a module on the class path offers, such as {@code spark}
     * @param address what the executor needs to be found, such as a Spark master's URL
     */
    public Campaign executor(String name, String address) {
        return with(copy -> copy.executor = new Options.Executor(name, address));
    }

    /** Reports progress and warnings to a listener. Without one, warnings are only written to run.json. */
    public Campaign progress(Progress progress) {
        return with(copy -> {
            copy.notes = progress::note;
            copy.meter = progress::advanced;
        });
    }

    /**
     * Runs what is missing and returns the results. If it throws, the folder keeps the work that was finished.
     *
     * @throws InputException for a mistake in the scenario, a folder that holds other results, or too little memory
     * @throws DropFailedException if a drop ends in an exception
     * @throws java.io.UncheckedIOException if the folder cannot be written, or the thread is interrupted
     */
    public Results execute() {
        Runner runner = new Runner(options);
        try {
            if (options.out != null) {
                return new Results(runner.into(options.out), true);
            }
            try (Scratch scratch = new Scratch()) {
                return new Results(runner.into(new Options.Out(scratch.path(), false)), false);
            }
        } catch (DropFailure e) {
            throw new DropFailedException(
                    String.valueOf(e.getMessage()), e.point(), e.drop(), Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw FileErrors.explain("the campaign stopped", e);
        }
    }

    /**
     * Joins the work of shards, and writes the result files that one run of the whole campaign would have written.
     *
     * @param shards their folders; shards that shared a folder need it only once
     * @param out a new folder, or one of theirs
     * @throws InputException if they belong to different campaigns, or work is missing
     */
    public static Results merge(List<Path> shards, Path out) {
        require(!shards.isEmpty(), "name at least one folder to merge");
        try {
            Merger.merge(shards, out);
            return new Results(out, true);
        } catch (IOException e) {
            throw FileErrors.explain("cannot merge into " + out, e);
        }
    }

    /**
     * Runs all drops under a program for another simulator, one at a time.
     *
     * @hidden
     */
    @NotPromised
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this standard tag.
    public Campaign hostedBy(Driver driver) {
        return with(copy -> copy.driver = driver);
    }

    /** A record, so that subscribing one listener twice gives equal subscriptions. */
    private record Relay<E>(TraceListener<? super E> listener) implements Subscription.Listener<E> {
        @Override
        public Consumer<E> forDrop(Map<String, String> point, String scheme, long drop) {
            TraceListener.Origin origin = new TraceListener.Origin(point, scheme, drop);
            return event -> listener.accept(origin, event);
        }
    }

    private Campaign with(Consumer<Options> change) {
        Options copy = new Options(options);
        change.accept(copy);
        return new Campaign(copy);
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).distinct().toList();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }
}
