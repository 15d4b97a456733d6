package org.cobeam.core;

import java.util.function.Consumer;

/** Where a host's packets enter and leave the network. Call it from the host's events only. */
public interface PacketPort {
    /** Queues a packet at its user's serving cell, and returns false if the full queue dropped it. */
    boolean send(Packet packet);

    /** Sets who receives packets, at their time of delivery and in order for each user. */
    void onDelivery(Consumer<Packet> receiver);
}
