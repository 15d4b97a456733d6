package org.cobeam.scenario.internal.warning;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.scenario.spi.settings.Settings;

/** Warns where a result with announced neighbours says more about Cobeam's protocol than about coordination. */
final class AnnouncedLimits {
    private AnnouncedLimits() {}

    static List<String> warnings(Settings settings, boolean packets) {
        List<String> warnings = new ArrayList<>();
        if (!packets || !settings.knowledge().announced()) {
            return warnings;
        }
        MacSettings mac = settings.packets().mac();
        if (mac.backhaul().jitterNs() > 0
                && settings.schemes().stream().anyMatch(scheme -> !(scheme.create() instanceof LocalScheme))) {
            warnings.add(
                    "with backhaul.jitter, cells take up a decision in different slots and null the wrong users"
                            + " meanwhile; for cells that switch at an agreed time, add the jitter to backhaul.latency instead");
        }
        if (mac.scheduler().type().equals("max-rate")) {
            warnings.add("with announced neighbours, max-rate can stay with one of several equal users, because waiting"
                    + " users underrate the nulls that they would get; check jain_index");
        }
        return warnings;
    }
}
