package org.cobeam.scenario.internal.placement;

import java.util.function.Supplier;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.Scatterers;
import org.jspecify.annotations.Nullable;

/**
 * The clusters that a scenario puts on its links.
 *
 * @param environment that of every link, or null where each takes its propagation model's
 */
public record RayModel(
        Supplier<Scatterers> scatterers, @Nullable Environment environment) {}
