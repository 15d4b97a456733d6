package org.cobeam.campaign.spi.work;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.cobeam.campaign.spi.Task;
import org.jspecify.annotations.Nullable;

/** The default: threads of this JVM, each of which takes the next task when it is free. */
public final class ThreadWorkers implements Workers {
    private final int threads;
    private final Workload.PacketHost host;

    public ThreadWorkers(int threads, Workload.PacketHost host) {
        this.threads = threads;
        this.host = host;
    }

    @Override
    public void run(Iterator<Task> tasks, Desk desk) throws IOException {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Supplier<Optional<Task>> next = () -> {
            synchronized (failure) {
                return failure.get() == null && tasks.hasNext() ? Optional.of(tasks.next()) : Optional.empty();
            }
        };
        List<Thread> started = new ArrayList<>();
        for (Optional<Task> first = next.get();
                first.isPresent();
                first = started.size() < threads ? next.get() : Optional.empty()) {
            Optional<Task> own = first;
            Thread thread = new Thread(
                    () -> {
                        try {
                            for (Optional<Task> task = own; task.isPresent(); task = next.get()) {
                                desk.perform(task.get(), host);
                            }
                        } catch (IOException | RuntimeException | Error e) {
                            failure.compareAndSet(null, e);
                        }
                    },
                    "cobeam-drops-" + started.size());
            thread.setDaemon(true);
            thread.start();
            started.add(thread);
        }
        try {
            for (Thread thread : started) {
                thread.join();
            }
        } catch (InterruptedException e) {
            // Running tasks end by themselves; the closed journal ignores them.
            failure.set(new InterruptedIOException("interrupted"));
            Thread.currentThread().interrupt();
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            Throwables.throwIfInstanceOf(thrown, IOException.class);
            Throwables.throwIfUnchecked(thrown);
        }
    }
}
