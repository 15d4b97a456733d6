package org.cobeam.scenario.spi.drop;

import java.util.Optional;
import org.cobeam.phy.spi.LargeScale;

/** The cells and users of one drop. */
public interface Deployment extends LargeScale {
    /** Returns where a user is now, or nothing if the layout has no positions. */
    Optional<Position> userPosition(int user);

    /** Draws the map as it is now. Its coverage grid costs as much as several thousand users do. */
    DeploymentMap map();
}
