import java.util.Comparator;
import org.cobeam.core.config.Component;
import org.cobeam.mac.ClusterPlan;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.ClusterState;
import org.cobeam.mac.UserReport;

/** A cluster scheduler. Cobeam carries the reports to it and its plan to the cells, and bills both. */
@Component(name = "protect-the-neediest", help = "Gives the neediest user a subband, and mutes its loud neighbours.")
public record ProtectTheNeediest() implements ClusterScheduler {
    @Override
    public void schedule(ClusterState cluster, ClusterPlan plan) {
        if (cluster.users().isEmpty()) {
            return;
        }
        UserReport user = cluster.users().stream()
                .max(Comparator.comparingDouble(UserReport::weight))
                .orElseThrow();
        plan.serve(0, user);
        for (int cell = 0; cell < cluster.cells(); cell++) {
            if (cell != user.cell() && user.meanSnr(cell) > 0.1 * user.meanSnr(user.cell())) {
                plan.mute(cell, 0);
            }
        }
    }
}
