package org.cobeam.scenario.internal.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.config.spi.SweepPoint;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.spi.rlc.RlcSettings;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.receiver.ReceiverSettings;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/** Warns of keys of the radio that the user gave, and that the other settings leave without effect. */
final class IgnoredKeys {
    private static final int TRIAL_LINKS = 5000;
    private static final String FLAT_SNAPSHOTS = "in `rates`, whose channels are flat";
    private static final String ONE_SUBBAND = "with one subband; raise carrier.subbands";

    private final SweepPoint<Settings> point;
    private final List<String> warnings = new ArrayList<>();

    private IgnoredKeys(SweepPoint<Settings> point) {
        this.point = point;
    }

    static List<String> warnings(SweepPoint<Settings> point, DeploymentSource deployments, boolean packets) {
        IgnoredKeys keys = new IgnoredKeys(point);
        keys.ofChannel(deployments, packets);
        keys.ofKnowledgeAndLink();
        if (!packets) {
            keys.ofSnapshots();
        }
        return keys.warnings;
    }

    private void ofChannel(DeploymentSource deployments, boolean packets) {
        Settings settings = point.settings();
        ChannelSettings channel = settings.channel();
        if (channel.model() != ChannelSettings.Model.INDEPENDENT) {
            // A clustered profile also sets angles, so it counts in a flat band. Keys of other models are refused.
            if (!packets || settings.carrier().subbands() == 1) {
                note(packets ? ONE_SUBBAND : FLAT_SNAPSHOTS, "channel.delay_spread");
            }
            return;
        }
        boolean profileSetsRay = channel.profile() == DelayProfile.TDL_D && channel.kFactorDb() == null;
        String[] shape = profileSetsRay
                ? new String[] {"channel.delay_spread"}
                : new String[] {"channel.profile", "channel.delay_spread"};
        if (!packets) {
            note(FLAT_SNAPSHOTS, shape);
        } else if (settings.carrier().subbands() == 1) {
            note(ONE_SUBBAND, shape);
        } else if (channel.delaySpreadNs() == 0 && !profileSetsRay) {
            note("without a delay spread", "channel.profile");
        }
        if (settings.antennas() == 1) {
            note("with one antenna", "channel.antenna_correlation");
        }
        boolean profileOnlySetsRay =
                profileSetsRay && (!packets || settings.carrier().subbands() == 1);
        if ((channel.kFactorDb() != null || profileOnlySetsRay) && !hasLineOfSight(deployments)) {
            note(
                    "without line of sight, which no link of the trial drops has",
                    profileSetsRay ? "channel.profile" : "channel.k_factor");
        }
    }

    private void ofKnowledgeAndLink() {
        Settings settings = point.settings();
        if (settings.knowledge().method() != KnowledgeSettings.Method.SOUNDING) {
            note("unless knowledge.method is sounding", "knowledge.uplink");
        }
        if (settings.receiver().type() == ReceiverSettings.Filter.MRC) {
            note("in mrc", "receiver.covariance_samples");
        }
        if (settings.packets().mac().rlc().type() == RlcSettings.Delivery.UNACKNOWLEDGED) {
            note("in unacknowledged mode", "rlc.header", "rlc.status_delay");
        } else if (settings.packets().mac().link().type().equals("shannon")) {
            note("with the link shannon, which loses nothing", "rlc.status_delay");
        }
    }

    private void ofSnapshots() {
        if (!point.settings().knowledge().agesInSnapshots()) {
            note(
                    "in `rates`, which has no slots",
                    "carrier.subcarrier_spacing",
                    "carrier.downlink_share",
                    "knowledge.age",
                    "knowledge.sounding_period");
        }
        // A codebook's beam is chosen for all subbands together.
        if (point.settings().carrier().subbands() > 1
                && point.settings().knowledge().method() != KnowledgeSettings.Method.CODEBOOK) {
            note("in `rates`, which draws one channel for the band", "carrier.subbands");
        }
    }

    private void note(String reason, String... keys) {
        List<String> given = Stream.of(keys).filter(point::isGiven).toList();
        if (!given.isEmpty()) {
            warnings.add(String.join(", ", given) + (given.size() == 1 ? " has" : " have") + " no effect " + reason);
        }
    }

    private static boolean hasLineOfSight(DeploymentSource deployments) {
        int users = deployments.users();
        int links = deployments.cells() * users;
        return IntStream.rangeClosed(0, Math.min(100, TRIAL_LINKS / links))
                .mapToObj(trial -> deployments.drop(RandomKey.of(0, trial).child("trial")))
                .anyMatch(drop ->
                        IntStream.range(0, links).anyMatch(link -> drop.lineOfSight(link / users, link % users)));
    }
}
