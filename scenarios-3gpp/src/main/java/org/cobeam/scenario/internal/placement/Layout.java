package org.cobeam.scenario.internal.placement;

import java.util.Set;
import org.cobeam.core.config.Kind;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.spi.drop.DeploymentSource;

/** A way to place cells and users. */
@Kind("layout")
public interface Layout {
    DeploymentSource open(GeometrySettings settings, Carrier carrier);

    /** Returns the top-level keys that have no effect on this layout. */
    default Set<String> ignoredKeys() {
        return Set.of("snr");
    }

    /** Tells whether cells and users get places among streets or in a hall, around which clusters can be drawn. */
    default boolean placesUsers() {
        return true;
    }
}
