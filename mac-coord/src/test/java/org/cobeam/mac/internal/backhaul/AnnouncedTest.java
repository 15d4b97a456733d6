package org.cobeam.mac.internal.backhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnouncedTest {
    private static final String ANNOUNCED = "knowledge.neighbours=announced";
    private static final String BUSY = "users_per_cell=3";
    private static final String TWO_SUBBANDS = "carrier.subbands=2";

    @ParameterizedTest
    @ValueSource(strings = {"max-slnr", "min-gi", "free-set", "{type: active-set, budget: 35}", "wmmse", "global"})
    void withEveryMessageLostNobodyIsNulled(String scheme) {
        MacRig rig = MacRig.of(ANNOUNCED, BUSY, TWO_SUBBANDS, "backhaul.loss=1");
        assertThat(rig.with("scheme=" + scheme).run().users())
                .isEqualTo(rig.with("scheme=max-snr").run().users());
    }

    @Test
    void overABackhaulThatTakesNoTimeAnnouncedIsInstantButCostsBits() {
        MacRig rig = MacRig.of(BUSY, TWO_SUBBANDS, "backhaul=ideal");
        DropResult announced = rig.with(ANNOUNCED).run();
        assertThat(announced.users()).isEqualTo(rig.run().users());
        assertThat(announced.values().get("backhaul_kbps")).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"max-snr", "zf", "random"})
    void aSchemeThatNeedsNothingSendsNothing(String scheme) {
        assertThat(MacRig.trace("backhaul", BackhaulEvent.class, ANNOUNCED, "scheme=" + scheme))
                .isEmpty();
    }

    @Test
    void plansAndLineupsAreBilled() {
        // On each of 42 links, a plan and a renewed lineup every 5 ms: a bit for "busy" and a bit that names the one
        // user.
        assertThat(MacRig.metric("backhaul_kbps", ANNOUNCED)).isCloseTo(42 * 2 * 2 / 5.0, within(1e-9));
    }

    @Test
    void aRoundTakesOneMoreCrossing() {
        String[] keys = {"scheme=free-set", "backhaul={type: ideal, latency: 10 ms}"};
        double instantMs = MacRig.of(keys).run().values().get("decision_age_ms");
        assertThat(MacRig.of(keys).with(ANNOUNCED).run().values().get("decision_age_ms"))
                .isCloseTo(instantMs + 10, within(1e-9));
    }

    @Test
    void aPluginSeesNoNeighbourBeforeItsMessagesAndThenOnlyRoundedGains() {
        List<Integer> usersSeen = new ArrayList<>();
        List<Double> gainsDb = new ArrayList<>();
        LocalScheme spy = (view, beams) -> {
            if (view.cell() == 0) {
                usersSeen.add(view.users());
                for (int user = 1; user < view.users(); user++) {
                    gainsDb.add(10 * Math.log10(view.meanSnr(3, user)));
                }
            }
        };
        MacRig.of(ANNOUNCED, "backhaul={type: ideal, latency: 10 ms}", "scheme=spy")
                .offering("spy", Scheme.class, spy)
                .run();
        assertThat(usersSeen.subList(0, 10)).containsOnly(1);
        assertThat(usersSeen.subList(10, usersSeen.size())).containsOnly(7);
        assertThat(gainsDb).isNotEmpty().allSatisfy(db -> assertThat(db).isCloseTo(Math.rint(db), within(1e-9)));
    }

    @Test
    void aGainThatWasNotAskedForCannotBeRead() {
        LocalScheme greedy = new LocalScheme() {
            @Override
            public void formBeams(LocalView view, Beams beams) {
                view.meanSnr(2, view.users() - 1);
            }

            @Override
            public NeighbourNeeds needs() {
                return NeighbourNeeds.SERVING_GAINS;
            }
        };
        assertThatThrownBy(() -> MacRig.of(ANNOUNCED, "scheme=greedy")
                        .offering("greedy", Scheme.class, greedy)
                        .run())
                .hasMessageContaining("ALL_GAINS");
    }

    @Test
    void lostProfilesAreRepeatedAndStaleLineupsForgotten() {
        List<Integer> usersSeen = new ArrayList<>();
        LocalScheme spy = (view, beams) -> {
            if (view.cell() == 0) {
                usersSeen.add(view.users());
            }
        };
        MacRig.of(ANNOUNCED, "backhaul.outages=[{duration: 50 ms}, {start: 200 ms}]", "scheme=spy")
                .offering("spy", Scheme.class, spy)
                .run();
        assertThat(usersSeen.subList(0, 50)).containsOnly(1);
        assertThat(usersSeen.subList(70, 200)).containsOnly(7);
        assertThat(usersSeen.subList(220, 400)).containsOnly(1);
    }
}
