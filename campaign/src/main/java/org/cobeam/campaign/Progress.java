package org.cobeam.campaign;

/** Follows a campaign as it runs. Calls may come from any thread, but never two at once. */
public interface Progress {
    /** Reports how much of the work is finished, counting each scheme in each drop as one. */
    default void advanced(long done, long total) {}

    /** Passes on a line for the user, such as a model's warning. Each line comes once. */
    default void note(String line) {}
}
