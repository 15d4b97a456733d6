package org.cobeam.swans.internal;

/** What {@link Downgrade} makes the simulation's classes call in place of the JDK. */
public final class Hooks {
    private Hooks() {}

    /** Replaces {@link System#exit}, which would end the whole campaign: it ends this run of the driver only. */
    @SuppressWarnings("DoNotCallSuggester") // Rewritten code does call it.
    public static void exit(int status) {
        throw status == 0
                ? new Halt(null)
                : new Halt(new IllegalStateException("the driver called System.exit(" + status + ")"));
    }
}
