package org.cobeam.phy.internal.channel.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.ArraySettings;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortPattern;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.cobeam.phy.spi.path.ArrayResponse;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.LinkScene;
import org.cobeam.phy.spi.scatter.Scatterers;
import org.cobeam.phy.spi.scatter.TableRelease;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClustersTest {
    private static final Antennas LINE = Antennas.of(ArraySettings.LINEAR, 4, 1);
    private static final int LINKS = 600;

    /**
     * The lg of the delay spread is worked out by hand from Table 7.5-6, with its floors on the frequency. A finite set of
     * clusters falls short of the drawn spread, by up to a fifth in the median.
     */
    @ParameterizedTest
    @CsvSource({
        "V16, UMI, false, 0.9, -6.9445",
        "V16, UMI, false, 28, -7.1810",
        "V16, UMA, false, 3.5, -6.4387",
        "V16, UMA, false, 70, -6.6564",
        "V19, UMA, false, 28, -6.6639",
        "V19, UMI, true, 28, -6.62",
        "V16, INH, false, 60, -7.6729",
        "TR38900, INH, false, 6, -7.5266"
    })
    void delaySpreadFollowsTheTable(TableRelease release, Environment place, boolean indoor, double ghz, double lg) {
        Scatterers scatterers = clusters(release, ghz, LINE);
        double[] spreadsS = IntStream.range(0, LINKS)
                .mapToObj(link -> trace(scatterers, scene(place, false, indoor, link, (surface, distanceM) -> 0)))
                .mapToDouble(paths -> spread(paths, paths::delayS))
                .sorted()
                .toArray();
        assertThat(spreadsS[LINKS / 2] / Math.pow(10, lg)).isBetween(0.8, 1.05);
    }

    /** K's mean is 9 dB and its deviation 5 dB in UMi, and its correlation with the shadowing is 0.5. */
    @Test
    void strongerLinksHaveAStrongerDirectRay() {
        Paths paths = trace(
                clusters(TableRelease.V16, 3.5, LINE),
                scene(Environment.UMI, true, false, 1, (surface, distanceM) -> surface == 0 ? 2 : 0));
        assertThat(Decibels.fromRatio(paths.power(0) / (1 - paths.power(0)))).isCloseTo(14, within(1e-6));
        assertThat(paths.departureAzimuthDeg(0)).isCloseTo(36.8699, within(1e-4));
        assertThat(paths.arrivalAzimuthDeg(0)).isCloseTo(216.8699, within(1e-4));
        assertThat(paths.departureZenithDeg(0)).isCloseTo(99.6480, within(1e-4));
        assertThat(paths.arrivalZenithDeg(0)).isCloseTo(80.3520, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(TableRelease.class)
    void raysCarryTheLinksPowerInEveryState(TableRelease release) {
        for (double ghz : new double[] {0.5, 6, 100}) {
            Scatterers scatterers = clusters(release, ghz, LINE);
            for (int link = 0; link < 120; link++) {
                Paths paths = trace(scatterers, randomScene(link));
                double total = IntStream.range(0, paths.count())
                        .mapToDouble(paths::power)
                        .sum();
                // Up to 19 clusters may be dropped, each 25 dB below the strongest.
                assertThat(total).isBetween(0.97, 1 + 1e-9);
                assertThat(IntStream.range(0, paths.count()))
                        .allMatch(path -> paths.delayS(path) >= 0
                                && Math.abs(paths.departureZenithDeg(path) - 90) <= 90
                                && Math.abs(paths.arrivalZenithDeg(path) - 90) <= 90);
            }
        }
    }

    /** The quick mean gain averages over the rays' XPR and phases; the arrays' response takes them as drawn. */
    @ParameterizedTest
    @CsvSource({
        "false, 1, 1, 1, 0", "false, 2, 1, 1, 0", "false, 1, 1, 1, 40", "true, 1, 2, 1, 0",
        "true, 1, 1, 1, 0", "true, 2, 4, 4, 0", "true, 1, 1, 2, 25", "true, 2, 2, 1, 10"
    })
    void meanGainIsThatOfTheRays(boolean sector, int slants, int userAntennas, int portColumns, double tiltDeg) {
        Antennas antennas = Antennas.of(
                new ArraySettings(slants, null, null, null, null, portColumns, tiltDeg, 0), 4, userAntennas);
        Mount mount = new Mount(sector ? new PortPattern(8, true, 10, 12) : PortPattern.omni(5), -30);
        Scatterers scatterers = clusters(TableRelease.V16, 3.5, antennas);
        ArrayResponse response = new ArrayResponse(antennas);
        double[] gapsDb = IntStream.range(0, 240)
                .mapToDouble(link ->
                        Decibels.fromRatio(response.meanGain(trace(scatterers, randomScene(link)), mount, link)
                                / scatterers.meanGain(mount)))
                .sorted()
                .toArray();
        assertThat(Arrays.stream(gapsDb).average().orElseThrow()).isCloseTo(0, within(0.06));
        assertThat(gapsDb[12]).isGreaterThan(-0.5);
        assertThat(gapsDb[228]).isLessThan(0.5);
    }

    /** The tables are normalised to these spreads, and D and E to these ratios of the direct ray to all else. */
    @ParameterizedTest
    @CsvSource({"CDL_A, 460, 1,", "CDL_B, 460, 1,", "CDL_C, 480, 1,", "CDL_D, 261, 0.994, 8.98", "CDL_E, 281, 1, 9.27"})
    void delayLinesAreTheTabulatedOnes(DelayProfile profile, int rays, double spread, Double directDb) {
        ChannelSettings settings =
                new ChannelSettings(ChannelSettings.Model.CDL, TableRelease.V16, null, profile, 300, null, 0);
        Paths paths = trace(ClusterModels.of(settings, carrier(3.5), LINE).get(), randomScene(1));
        assertThat(paths.count()).isEqualTo(rays);
        assertThat(spread(paths, paths::delayS)).isCloseTo(300e-9 * spread, withinPercentage(0.1));
        if (directDb != null) {
            assertThat(Decibels.fromRatio(paths.power(0) / (1 - paths.power(0))))
                    .isCloseTo(directDb, within(0.01));
            assertThat(paths.departureAzimuthDeg(0)).isCloseTo(36.8699, within(1e-4));
        }
    }

    private static Scatterers clusters(TableRelease release, double ghz, Antennas antennas) {
        return ClusterModels.of(
                        new ChannelSettings(
                                ChannelSettings.Model.CLUSTERS, release, null, DelayProfile.TDL_A, 0, null, 0),
                        carrier(ghz),
                        antennas)
                .get();
    }

    private static Carrier carrier(double ghz) {
        return new Carrier(ghz * 1e9, 10e6, 1, 15e3, 1);
    }

    private static LinkScene randomScene(int link) {
        return scene(
                Environment.values()[link % 3],
                link % 2 == 0,
                link % 5 == 0,
                link,
                (surface, distanceM) ->
                        new RandomKey(link).child(surface).stream().nextGaussian());
    }

    private static LinkScene scene(
            Environment place, boolean lineOfSight, boolean indoor, int link, LinkScene.Surfaces surfaces) {
        return new LinkScene(place, lineOfSight, indoor, 40, 30, 10, 1.5, RandomKey.derive(7, link), surfaces);
    }

    private static Paths trace(Scatterers scatterers, LinkScene scene) {
        Paths paths = new Paths();
        scatterers.aim(scene);
        scatterers.trace(~scene.keyBits(), paths);
        return paths;
    }

    private static double spread(Paths paths, IntToDoubleFunction value) {
        double[] moments = new double[3];
        for (int path = 0; path < paths.count(); path++) {
            for (int order = 0; order < 3; order++) {
                moments[order] += paths.power(path) * Math.pow(value.applyAsDouble(path), order);
            }
        }
        return Math.sqrt(moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2));
    }
}
