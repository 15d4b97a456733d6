package org.cobeam.scenario.internal.warning;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.scenario.spi.settings.Settings;

/** Warns where a cluster scheduler cannot do what its scenario seems to ask, or is not compared on equal terms. */
final class ClusterSchedulerLimits {
    private ClusterSchedulerLimits() {}

    static List<String> warnings(Settings settings, boolean packets) {
        List<String> warnings = new ArrayList<>();
        if (!packets
                || settings.schemes().stream()
                        .noneMatch(scheme ->
                                scheme.create() instanceof ClusterScheduler planner && planner.needsReports())) {
            return warnings;
        }
        MacSettings mac = settings.packets().mac();
        if (2 * mac.backhaul().linkLatencyNs() > mac.coordination().deadlineNs()) {
            warnings.add(
                    "a cluster scheduler's plans take twice backhaul.latency, so none arrives in time; raise coordination.deadline");
        }
        if (!mac.scheduler().type().equals("proportional-fair")
                && !hasOwnWeights(mac.scheduler().create())) {
            warnings.add("a cluster scheduler goes by weights, and the scheduler "
                    + mac.scheduler().type()
                    + " defines no weight(), so planned users are chosen as under proportional-fair");
        }
        if (mac.backhaul().loss() > 0
                && mac.coordination().validityNs() == null
                && settings.schemes().stream().anyMatch(scheme -> !(scheme.create() instanceof ClusterScheduler))) {
            warnings.add(
                    "a cluster scheduler's plan outlasts lost messages for longer than other schemes' decisions; give coordination.validity to compare them on equal terms");
        }
        return warnings;
    }

    private static boolean hasOwnWeights(Scheduler scheduler) {
        try {
            return scheduler instanceof PriorityScheduler
                    && scheduler.getClass().getMethod("weight", UserState.class).getDeclaringClass()
                            != PriorityScheduler.class;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
