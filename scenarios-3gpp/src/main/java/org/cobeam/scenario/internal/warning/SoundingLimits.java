package org.cobeam.scenario.internal.warning;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.config.spi.SweepPoint;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/** Warns where cells know their channels worse than the keys of {@code knowledge} suggest. */
final class SoundingLimits {
    private SoundingLimits() {}

    static List<String> warnings(SweepPoint<Settings> point, DeploymentSource deployments, boolean packets) {
        Settings settings = point.settings();
        KnowledgeSettings knowledge = settings.knowledge();
        if (!knowledge.agesInSnapshots() && !(packets && knowledge.lags())) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        Carrier carrier = settings.carrier();
        Long periodNs = knowledge.soundingPeriodNs();
        long askedSlots = periodNs == null ? 1 : carrier.slotsIn(periodNs);
        if (point.isGiven("knowledge.sounding_period") && askedSlots < carrier.uplinkGapSlots()) {
            warnings.add("knowledge.sounding_period is taken as "
                    + Quantities.format((double) (carrier.uplinkGapSlots() * carrier.slotNs()), Unit.TIME)
                    + ", the time between the uplink slots that carrier.downlink_share leaves");
        }
        boolean old = knowledge.ageNs() > 0 || askedSlots > 1 || carrier.hasUplinkSlots();
        if (old
                && settings.packets()
                        .fading()
                        .create()
                        .dopplerSpeedMps(settings.geometry().speedMps())
                        .isEmpty()) {
            warnings.add(
                    "`fading: iid` draws every slot anew, so knowledge from an earlier slot gives random beams; use jakes");
        }
        int usersOfCell = deployments.users() / deployments.cells();
        if (knowledge.method() == KnowledgeSettings.Method.SOUNDING
                && usersOfCell > knowledge.uplink().resources()) {
            warnings.add(
                    usersOfCell + " users of a cell share " + knowledge.uplink().resources()
                            + " sounding resources and disturb each other, idle ones too; raise knowledge.uplink.resources");
        }
        return warnings;
    }
}
