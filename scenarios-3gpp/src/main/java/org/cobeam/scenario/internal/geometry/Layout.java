package org.cobeam.scenario.internal.geometry;

import java.util.Set;
import org.cobeam.core.config.Kind;
import org.cobeam.phy.internal.Carrier;

/** A way to place cells and users. */
@Kind("layout")
public interface Layout {
    DeploymentSource open(GeometrySettings settings, Carrier carrier);

    /** Returns the top-level keys that have no effect on this layout. */
    default Set<String> ignoredKeys() {
        return Set.of("snr");
    }
}
