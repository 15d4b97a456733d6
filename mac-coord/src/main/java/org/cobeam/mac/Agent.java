package org.cobeam.mac;

import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;

/**
 * One cell's part in one round of coordination on one subband. Agents are reused: {@link #start} must reset all state.
 * Messages may be lost or reordered; a cell that never decides uses max-SLNR beams.
 */
public interface Agent {
    /** Begins a round, in every cell of the cluster, idle ones too. The view shows the users that cells plan to serve. */
    void start(LocalView view, Exchange exchange);

    /** Takes a message of this round. The view is still that of {@link #start}. */
    void receive(LocalView view, Message message, Exchange exchange);

    /**
     * Forms beams in each slot in which this agent's decision holds. The view is that of the slot: its channels are
     * newer than the round's and its users may differ, so match them by {@link LocalView#userId}.
     */
    void formBeams(LocalView view, Beams beams);

    /** Tells whether the decision's set holds a user of the round, if the scheme {@link Scheme#choosesUsers() has one}. */
    default boolean chose(int user) {
        return false;
    }
}
