package org.cobeam.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import org.cobeam.campaign.spi.DropFailure;
import org.cobeam.campaign.spi.Task;
import org.cobeam.campaign.spi.work.Workers;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** What an executor sends back. A failed drop would fail again, so it returns as a value that Spark does not retry. */
final class Reply implements Serializable {
    private static final long serialVersionUID = 1;

    private final Task task;
    private final byte[] outcome;
    private final @Nullable RuntimeException failure;

    private Reply(Task task, byte[] outcome, @Nullable RuntimeException failure) {
        this.task = task;
        this.outcome = outcome;
        this.failure = failure;
    }

    /** Runs a task on an executor. */
    static Reply to(Task task, Cargo cargo) throws IOException {
        try {
            return new Reply(task, cargo.workload().run(task), null);
        } catch (InputException e) {
            return new Reply(task, new byte[0], new InputException("on a Spark executor: " + e.getMessage()));
        } catch (DropFailure e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            // The driver's class loader may not know a plugin's exception class.
            Throwable plain = cause instanceof InputException ? cause : new IllegalStateException(cause.toString());
            plain.setStackTrace(cause.getStackTrace());
            return new Reply(
                    task, new byte[0], new DropFailure(String.valueOf(e.getMessage()), e.point(), e.drop(), plain));
        }
    }

    /** Keeps the outcome on the driver, or throws the failure there. */
    void handTo(Workers.Desk desk) throws IOException {
        if (failure != null) {
            throw failure;
        }
        desk.keep(task, outcome);
    }
}
