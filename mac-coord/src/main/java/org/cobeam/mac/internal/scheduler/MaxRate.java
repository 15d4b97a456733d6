package org.cobeam.mac.internal.scheduler;

import org.cobeam.core.config.Component;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.UserState;

/** Ranks by rate alone. */
@Component(name = "max-rate", help = "Serves the user with the highest rate. Weak users starve.")
public record MaxRate() implements PriorityScheduler {
    @Override
    public double priority(UserState user, int subband) {
        return user.rateBps(subband);
    }

    @Override
    public double weight(UserState user) {
        return 1;
    }
}
