package org.cobeam.mac;

/**
 * An agent's access to the backhaul. Messages leave when the agent's method returns, and cost the bits written to
 * them. A cell's own copy is free and never lost, and takes as long as one over an unloaded link, so that all cells
 * can switch to a decision together.
 */
public interface Exchange {
    /**
     * Begins a message to one cell of the cluster.
     *
     * @param step tells the receiver which message of the protocol this is; it counts as header
     */
    MessageWriter send(int toCell, int step);

    /** Begins a message of which every cell gets a copy, this one included. Each copy is paid for. */
    MessageWriter sendToAll(int step);

    /** Declares that this agent is ready to form beams. */
    void decide();
}
