package org.example;

import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.UserState;

@Component(name = "longest-wait", help = "Serves the best rate, with a bonus that grows while a user waits.")
public record LongestWait(
        @Param(help = "The wait that doubles a user's priority.", value = "10 ms", unit = Unit.TIME, min = "1 us")
        long patienceNs)
        implements PriorityScheduler {
    @Override
    public double priority(UserState user, int subband) {
        return user.rateBps(subband) * (1 + (double) user.sinceServedNs() / patienceNs);
    }
}
