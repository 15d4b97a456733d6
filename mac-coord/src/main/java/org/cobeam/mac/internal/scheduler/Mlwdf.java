package org.cobeam.mac.internal.scheduler;

import org.cobeam.core.config.Component;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.UserState;

/** Modified largest weighted delay first (Andrews et al., 2001), with one delay target for all users. */
@Component(name = "m-lwdf", help = "Delay-aware: proportional-fair priority times the head-of-line delay.")
public record Mlwdf() implements PriorityScheduler {
    @Override
    public double priority(UserState user, int subband) {
        return user.rateBps(subband) * weight(user);
    }

    /** The added millisecond keeps a packet that has just arrived from having no weight at all. */
    @Override
    public double weight(UserState user) {
        return (1 + user.headOfLineDelayNs() / 1e6) * user.fairWeight();
    }
}
