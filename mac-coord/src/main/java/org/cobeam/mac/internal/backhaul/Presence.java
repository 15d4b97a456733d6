package org.cobeam.mac.internal.backhaul;

/** Who is there, where a user is only a place at which one visitor after another fetches a file. */
public interface Presence {
    /** Tells whether nobody stands at a place. */
    boolean isAbsent(int userId);

    /** Returns how many visitors a place has had; always 0 for a user who stays. */
    long visit(int userId);
}
