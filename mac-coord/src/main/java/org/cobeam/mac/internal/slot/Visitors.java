package org.cobeam.mac.internal.slot;

import java.util.List;
import org.cobeam.mac.internal.backhaul.Presence;

/** The {@link Presence} of a network's users. */
record Visitors(List<MacUser> users) implements Presence {
    @Override
    public boolean isAbsent(int userId) {
        return users.get(userId).meter.bursts().isAbsent()
                && users.get(userId).queue.pendingPackets() == 0;
    }

    @Override
    public long visit(int userId) {
        return users.get(userId).visits;
    }
}
