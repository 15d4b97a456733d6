package org.cobeam.mac.internal.scheduler;

import org.cobeam.core.config.Component;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.UserState;

/** Ranks by the time since the last service, so a user who was muted keeps its turn. */
@Component(name = "round-robin", help = "Serves the user who has waited longest for a turn.")
public record RoundRobin() implements PriorityScheduler {
    @Override
    public double priority(UserState user, int subband) {
        return (double) user.sinceServedNs();
    }
}
