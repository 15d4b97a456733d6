import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.UserState;

/** A complete scheduler: a ranking, and one parameter. */
@Component(name = "delay-first", help = "Proportional fair, but packets that have waited long go first.")
public record DelayFirst(
        @Param(help = "Wait that doubles a user's priority.", value = "20 ms", unit = Unit.TIME, min = "1 ms")
        long patienceNs)
        implements PriorityScheduler {

    @Override
    public double priority(UserState user, int subband) {
        double urgency = 1 + (double) user.headOfLineDelayNs() / patienceNs;
        return urgency * user.rateBps(subband) / user.averageBps();
    }
}
