package org.cobeam.mac;

/** What a cell has reported of a user with data. Each value is rounded as stated, and a crossing of the backhaul old. */
public interface UserReport extends AttachedUser {
    /** Returns how much the cell's own scheduler values the user's rate, within 9 %. */
    double weight();

    /** Returns the rate sent to the user, in bit/s, averaged over {@code average_window}; within 9 %, and always positive. */
    double averageBps();

    /** Returns the bytes that wait, within a factor of 1.42. The largest value, 2³¹, stands for a full buffer. */
    double queuedBytes();

    /** Returns ‖h‖² of its own link on a subband, as its cell knows it, over the mean of that: 8 steps of 2 dB from −9 dB. */
    double fade(int subband);

    /** Returns its cell's {@link org.cobeam.phy.LocalView#errorPower} on that link over the mean SNR: 0, or in steps of 2 dB. */
    double errorShare();
}
