import java.util.HashMap;
import java.util.Map;
import org.cobeam.core.config.Component;
import org.cobeam.mac.Allocation;
import org.cobeam.mac.CellState;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;

/** A scheduler with state and full control of each subband. Every cell has its own instance. */
@Component(name = "equal-airtime", help = "Gives each subband to the user who has had the fewest so far.")
public final class EqualAirtime implements Scheduler {
    private final Map<Integer, Long> subbandsByUser = new HashMap<>();

    @Override
    public void schedule(CellState cell, Allocation allocation) {
        for (int subband = 0; subband < cell.subbands(); subband++) {
            UserState poorest = null;
            for (UserState user : cell.users()) {
                if (allocation.needsMore(user) && (poorest == null || subbands(user) < subbands(poorest))) {
                    poorest = user;
                }
            }
            if (poorest != null) {
                allocation.add(subband, poorest);
                subbandsByUser.merge(poorest.id(), 1L, Long::sum);
            }
        }
    }

    private long subbands(UserState user) {
        return subbandsByUser.getOrDefault(user.id(), 0L);
    }
}
