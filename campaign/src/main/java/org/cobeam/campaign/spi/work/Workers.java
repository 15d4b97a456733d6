package org.cobeam.campaign.spi.work;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.ServiceLoader;
import org.cobeam.campaign.spi.Task;

/** Runs a campaign's tasks, in any order and anywhere. A stopping rule calls {@link #run} once for each round. */
public interface Workers extends Closeable {
    /** Returns when every task is finished, or throws the first failure once no task is running any more. */
    void run(Iterator<Task> tasks, Desk desk) throws IOException;

    @Override
    default void close() throws IOException {}

    /** The campaign's side. Its methods may be called from any thread. */
    interface Desk {
        /** Runs a task in this JVM, with the campaign's traces, and keeps its outcome. */
        void perform(Task task, Workload.PacketHost host) throws IOException;

        /** Keeps an outcome that {@link Workload#run(Task)} gave in another JVM. */
        void keep(Task task, byte[] outcome) throws IOException;
    }

    /** Offers workers by name, as a {@link ServiceLoader} service. */
    interface Provider {
        /** Returns the name that {@code Campaign.executor} takes. */
        String name();

        /** Returns whether the tasks run in this JVM, as traces need. */
        boolean local();

        /**
         * Checks what it can before the result folder is touched, and leaves anything slow to the first run.
         *
         * @param threads the most that local workers may use
         */
        Workers open(Workload workload, String address, int threads);
    }
}
