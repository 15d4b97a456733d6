package org.cobeam.mac;

/**
 * What a scheme must be told of other cells' users under {@code knowledge.neighbours: announced}. Cobeam sends and bills
 * that much, and the scheme's views show no more. Each value includes those before it.
 */
public enum NeighbourNeeds {
    /** Nothing: a view holds the cell's own users alone. Only a {@link LocalScheme} can do with this. */
    NOTHING,
    /** Whom each cell serves. {@link org.cobeam.phy.LocalView#meanSnrKnown()} is false. */
    USERS,
    /** Also each user's mean SNR from its own cell. */
    SERVING_GAINS,
    /** Also each user's mean SNR from every cell of the cluster. */
    ALL_GAINS
}
