package org.cobeam.scenario.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cobeam.config.spi.Trees;
import org.cobeam.core.EventKernel;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.channel.DropChannels;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.internal.wiring.Composition;
import org.cobeam.scenario.internal.wiring.DropNetwork;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.Position;
import org.cobeam.scenario.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clustered channels on whole scenarios. In the texts below, a semicolon ends a line. */
class TrueChannelsTest {
    private static final String CLUSTERS = "channel: {model: clusters};";
    private static final String ONE_SITE = "preset: tr38901-umi;layout: {sites: 1, user_drop: per-area};";

    /** Over 24 wavelengths, 4 subbands and 60 links or more, the mean has a sampling error of about 0.05 dB. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                CLUSTERS + "users_per_cell: 2;array: {polarisations: 2};buildings: none",
                CLUSTERS + ONE_SITE + "user_antennas: 4;array: {rows: 2, tilt: 8 deg}",
                CLUSTERS + "preset: small-cell-3;users_per_cell: 15;mobility: {type: straight-line, speed: 60 km/h}",
                "channel: {model: cdl, profile: cdl-d};preset: rayleigh;users_per_cell: 2"
            })
    void meanSnrIsTheChannelsMeanPower(String yaml) {
        Point point = point(yaml + ";fading: {type: jakes, speed: 60 km/h};carrier: {subbands: 4};duration: 120 ms");
        TrueChannels.Drop drop = new TrueChannels(point).open(0);
        Deployment links = drop.deployment();
        double[] h = point.settings().channelLayout().allocateLinks(1);
        double sum = 0;
        int count = 0;
        for (long slot = 0; slot < 120; slot++) {
            drop.channels().advanceTo(slot);
            links.advanceTo(slot * 1_000_000);
            for (int link = 0; link < links.cells() * links.users(); link++, count += h.length / 2) {
                int cell = link % links.cells();
                int user = link / links.cells();
                drop.channels().read(cell, user, (int) slot % 4, h, 0);
                long timeNs = slot * 1_000_000;
                double meanSnr =
                        links instanceof PathLinks paths && paths.motion().isPresent()
                                ? paths.motion().get().glidingSnr(cell, user, timeNs)
                                : links.meanSnr(cell, user);
                sum += squaredDistance(h, new double[h.length]) / meanSnr;
            }
        }
        assertThat(Decibels.fromRatio(sum / count)).isCloseTo(0, within(0.2));
    }

    /** Rays add no gain of their own to an antenna that radiates all round, and two slants each catch about half. */
    @Test
    void clustersLieOnThePresetsOwnLoss() {
        String drop = "layout: {user_drop: per-area};users_per_cell: 3;";
        Deployment plain = new TrueChannels(point(drop)).open(0).deployment();
        Deployment upright = new TrueChannels(point(drop + CLUSTERS)).open(0).deployment();
        Deployment slanted = new TrueChannels(point(drop + CLUSTERS + "array: {polarisations: 2}"))
                .open(0)
                .deployment();
        for (int user = 0; user < plain.users(); user++) {
            assertThat(upright.meanSnr(2, user) / plain.meanSnr(2, user)).isCloseTo(1, within(1e-9));
            assertThat(slanted.meanSnr(2, user) / plain.meanSnr(2, user)).isBetween(0.5, 0.63);
        }
    }

    /** At 3 km/h no ray turns by more than 0.061 rad in a slot. A step in the gain or new rays would stand far above that. */
    @Test
    void aMovingUsersChannelNeverJumps() {
        TrueChannels.Drop drop = new TrueChannels(point(CLUSTERS
                        + "cells: 3;users_per_cell: 4;buildings: none;duration: 4 s;shadowing: {los_distance: 5 m};"
                        + "mobility: {type: random-waypoint, interval: 200 ms}"))
                .open(0);
        Deployment links = drop.deployment();
        PathLinks.Motion motion = ((PathLinks) links).motion().orElseThrow();
        double[][] before = new double[links.users()][];
        double largestStep = 0;
        for (long slot = 0; slot < 4000; slot++) {
            links.advanceTo(slot * 1_000_000);
            drop.channels().advanceTo(slot);
            for (int user = 0; user < links.users(); user++) {
                double[] h = new double[8];
                drop.channels().read(0, user, 0, h, 0);
                double power = 4 * motion.glidingSnr(0, user, slot * 1_000_000);
                largestStep =
                        Math.max(largestStep, slot == 0 ? 0 : Math.sqrt(squaredDistance(h, before[user]) / power));
                before[user] = h;
            }
        }
        assertThat(largestStep).isBetween(0.03, 0.2);
    }

    @Test
    void sectorsShareRaysAndNeighboursShareSpreads() {
        TrueChannels channels = new TrueChannels(point(CLUSTERS
                + "preset: tr38901-office;cells: 3;layout: {rows: 1, length: 40 m, width: 40 m, user_drop: per-area};"
                + "users_per_cell: 40"));
        double[] sums = new double[4];
        for (int number = 0; number < 12; number++) {
            Deployment drop = channels.open(number).deployment();
            List<Position> places = new ArrayList<>();
            List<Double> kFactorsDb = new ArrayList<>();
            for (int user = 0; user < drop.users(); user++) {
                Paths first = rays(drop, 0, user);
                assertThat(rays(drop, 2, user).departureAzimuthDeg(30)).isEqualTo(first.departureAzimuthDeg(30));
                assertThat(first.directRangeM() > 0).isEqualTo(drop.lineOfSight(0, user));
                if (drop.lineOfSight(0, user)) {
                    places.add(drop.userPosition(user).orElseThrow());
                    kFactorsDb.add(Decibels.fromRatio(first.power(0) / (1 - first.power(0))));
                }
            }
            for (int i = 0; i < places.size(); i++) {
                for (int j = 0; j < i; j++) {
                    double apartM = places.get(i).distanceM(places.get(j));
                    int at = apartM < 2 ? 0 : 2;
                    sums[at] += apartM < 2 || apartM > 25 ? Math.pow(kFactorsDb.get(i) - kFactorsDb.get(j), 2) : 0;
                    sums[at + 1] += apartM < 2 || apartM > 25 ? 1 : 0;
                }
            }
        }
        // K has a deviation of 4 dB. A quarter of it is the shadowing's, which decorrelates over 10 m, and the rest
        // over 4 m.
        assertThat(1 - sums[0] / sums[1] / 32).isCloseTo(0.76, within(0.08));
        assertThat(1 - sums[2] / sums[3] / 32).isCloseTo(0, within(0.2));
    }

    @Test
    void sharingADropsChannelsChangesNoResult() {
        String yaml =
                CLUSTERS + "cells: 3;duration: 100 ms;warm_up: 0 s;knowledge: {age: 3 ms};mobility: straight-line;";
        Engine alone = Engine.forPackets(point(yaml + "schemes: [max-slnr]"));
        Engine shared = Engine.forPackets(point(yaml + "schemes: [max-snr, max-slnr]"));
        shared.run(0, 1, network -> {});
        Map<String, Double> expected = alone.run(0, 1, network -> {}).values();
        assertThat(shared.run(1, 1, network -> {}).values()).isEqualTo(expected);
        assertThat(IntStream.range(0, 2)
                        .parallel()
                        .mapToObj(scheme -> shared.run(scheme, 1, network -> {}).values()))
                .contains(expected);
    }

    /** Results cannot show this, and a network that opened channels of its own would be several times slower. */
    @Test
    void aNetworkReadsTheChannelsThatItsDropShares() {
        Settings settings = point(CLUSTERS + "duration: 5 ms").settings();
        Composition seams = Composition.of(settings, List.of());
        RandomKey key = new RandomKey(1);
        AtomicInteger opened = new AtomicInteger();
        DropChannels counted = links -> () -> {
            opened.incrementAndGet();
            return seams.radio().channels().open(links, key);
        };
        SchemeUse scheme = new SchemeUse(settings.schemes().get(0), new SharedTables(settings.antennas()));
        new DropNetwork(settings, seams, settings.openDeployments().drop(key), counted, scheme, new EventKernel(), key);
        assertThat(opened).hasPositiveValue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            antennas: 4 | CLUSTERS | 2 | 1 | 2 | 7
            antennas: 5;carrier: {bandwidth: 20 MHz} | CLUSTERS | 5 | 1 | 1 | 7
            antennas: 32;carrier: {bandwidth: 100 MHz, subcarrier_spacing: 30 kHz} | CLUSTERS | 8 | 2 | 2 | 9
            antennas: 64;carrier: {bandwidth: 100 MHz, subcarrier_spacing: 120 kHz} | CLUSTERS | 8 | 4 | 2 | 9
            antennas: 16;array: {rows: 1};channel: {model: cdl};carrier: {subbands: 2} | CDL | 8 | 1 | 2 | 2
            preset: rayleigh;carrier: {bandwidth: 5 MHz, subcarrier_spacing: 30 kHz} | INDEPENDENT | 2 | 1 | 2 | 1
            """)
    void theRealisticRadioChoosesChannelArrayAndSubbands(
            String yaml, String model, int columns, int rows, int polarisations, int subbands) {
        Point point = point("radio: realistic;" + yaml);
        Settings settings = point.settings();
        assertThat(settings.channel().model().name()).isEqualTo(model);
        assertThat(settings.antennaArrays().ports()).isEqualTo(new PortGrid(columns, rows, polarisations));
        assertThat(settings.carrier().subbands()).isEqualTo(subbands);
        assertThat(point(Trees.yaml(point.resolved())).resolved()).isEqualTo(point.resolved());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            preset: rayleigh;channel: {model: clusters} | layout equal-gain has none
            channel: {model: clusters, antenna_correlation: 0.5} | channel.antenna_correlation: would be ignored
            radio: realistic;channel: {profile: tdl-c} | channel.profile: would be ignored
            channel: {model: cdl, k_factor: 3 dB} | channel.k_factor: would be ignored
            channel: {release: v19} | channel.release: would be ignored
            channel: {model: cdl, profile: tdl-c} | takes cdl-a to cdl-e
            channel: {profile: cdl-c} | needs channel.model: cdl
            array: {tilt: 5 deg} | array: would be ignored
            radio: realistic;fading: iid | iid draws every slot anew
            radio: realistic;mobility: straight-line;fading: {type: jakes, speed: 9 km/h} | differs from the speed of
            radio: realistic;antennas: 5;array: {polarisations: 2} | even number
            radio: realistic;antennas: 8;array: {rows: 3} | must equal `antennas`
            radio: realistic;array: {user_tilt: 90 deg} | needs user_antennas
            """)
    void settingsThatDoNotFitAreRefused(String yaml, String cause) {
        assertThatThrownBy(() -> new TrueChannels(point(yaml)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Paths rays(Deployment drop, int cell, int user) {
        Paths paths = new Paths();
        ((PathLinks) drop).trace(cell, user, 0, cell, paths);
        return paths;
    }

    private static double squaredDistance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                .sum();
    }

    private static Point point(String yaml) {
        return Point.allOf(Scenario.parse(yaml.replace(';', '\n')).source()).get(0);
    }
}
