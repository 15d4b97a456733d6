package org.cobeam.mac.internal.scheduler;

import org.cobeam.core.config.Component;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.UserState;

/** Ranks by rate over average rate (Viswanath, Tse and Laroia, 2002). */
@Component(name = "proportional-fair", help = "Serves the user whose rate is highest relative to its own average.")
public record ProportionalFair() implements PriorityScheduler {
    @Override
    public double priority(UserState user, int subband) {
        return user.rateBps(subband) * user.fairWeight();
    }
}
