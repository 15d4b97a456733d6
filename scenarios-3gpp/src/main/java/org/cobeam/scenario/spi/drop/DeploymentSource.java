package org.cobeam.scenario.spi.drop;

import java.util.List;
import org.cobeam.core.RandomKey;

/** Draws the deployment of each drop of one scenario. It is thread-safe. */
public interface DeploymentSource {
    /** Returns a deployment that depends on the key and the settings alone. */
    Deployment drop(RandomKey dropKey);

    /** Tells whether every drop has the same gains. */
    boolean fixed();

    int cells();

    int users();

    /** Returns an upper bound on the cells of one cluster. */
    int largestCluster();

    /** Returns an upper bound on the users of one cell at the start of a drop. Handovers may bring it more. */
    int mostUsersInCell();

    /** Returns one warning for each propagation model that the scenario uses outside its range. */
    List<String> warnings();

    /** Returns one note for each of the user's files, on how it was read. */
    default List<String> notes() {
        return List.of();
    }
}
