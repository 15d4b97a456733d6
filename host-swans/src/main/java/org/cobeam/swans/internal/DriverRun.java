package org.cobeam.swans.internal;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of a driver's {@code main} and of the simulation that follows, in freshly loaded classes. */
public final class DriverRun {
    private final Jist jist;
    private final Reflector swans;
    private final Opener opener;
    private @Nullable Session session;

    /** Answers the driver's request for a network. */
    @FunctionalInterface
    interface Opener {
        Session open(String scenarioFile, Reflector swans);
    }

    private DriverRun(Jist jist, Reflector swans, Opener opener) {
        this.jist = jist;
        this.swans = swans;
        this.opener = opener;
    }

    /** Runs a driver as SWANS's own launcher does, throws what ended it, and returns the session that it opened. */
    static Optional<Session> execute(Jist jist, Path cache, List<String> command, Opener opener) {
        DriverRun run = new DriverRun(jist, jist.newRewriter(cache), opener);
        jist.loader().setRun(run);
        jist.begin(run.swans.loader());
        jist.scheduleMain("jist.swans.Main", command);
        Throwable thrown = jist.run().orElse(null);
        jist.loader().setRun(null);
        Throwable failure = thrown instanceof Halt ? thrown.getCause() : thrown;
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException(failure);
        }
        return Optional.ofNullable(run.session);
    }

    /** Returns the run that the calling driver belongs to. JiST's thread has the rewriter as its context loader. */
    public static DriverRun current() {
        ClassLoader rewriter = Thread.currentThread().getContextClassLoader();
        DriverRun run = rewriter != null && rewriter.getParent() instanceof JistLoader loader ? loader.run() : null;
        if (run == null) {
            throw new IllegalStateException("a driver that opens a SwansNetwork is started with `cobeam swans DRIVER`");
        }
        return run;
    }

    /** Builds the driver's network. */
    public Session open(String scenarioFile) {
        if (session != null) {
            throw Halt.mistake("the driver opens a second network; to compare schemes or settings, list or sweep them"
                    + " in the scenario, and the driver is run for each");
        }
        if (jist.nowNs() != 0) {
            throw Halt.mistake("the driver opens its network at " + jist.nowNs() + " ns; open it before any sleep");
        }
        try {
            session = opener.open(scenarioFile, swans);
            return session;
        } catch (RuntimeException e) {
            throw new Halt(e);
        }
    }
}
