package org.cobeam.mac;

/** The users of each subband in one slot. A request that breaks a rule fails the run and names the scheduler. */
public interface Allocation {
    /**
     * Puts one of {@link CellState#users()} on a subband that has room and does not have that user yet.
     *
     * @param weight how much coordination should value the user's rate: finite, not negative, and on a scale that all
     *     cells share
     */
    void add(int subband, UserState user, double weight);

    /** Puts a user on a subband with its {@link UserState#fairWeight() fair weight}. */
    default void add(int subband, UserState user) {
        add(subband, user, user.fairWeight());
    }

    /** Tells whether a subband has a user. */
    boolean has(int subband, UserState user);

    /** Tells whether the user has more to send than its subbands so far are expected to carry. */
    boolean needsMore(UserState user);
}
