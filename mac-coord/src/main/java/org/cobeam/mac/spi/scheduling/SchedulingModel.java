package org.cobeam.mac.spi.scheduling;

import java.util.List;
import org.cobeam.core.spi.Seam;
import org.cobeam.mac.Scheduler;
import org.cobeam.phy.spi.Cluster;

/** Decides how the cells of a cluster choose their users. All threads share one instance. */
@Seam("cluster scheduling")
@FunctionalInterface
public interface SchedulingModel {
    /** Starts one cluster in one drop, given a fresh instance of the scenario's scheduler for each of its cells. */
    ClusterScheduling open(Cluster cluster, List<Scheduler> ownSchedulers);
}
