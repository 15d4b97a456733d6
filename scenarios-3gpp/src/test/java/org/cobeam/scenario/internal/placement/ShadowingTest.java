package org.cobeam.scenario.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cobeam.scenario.internal.placement.Deployments.snrDb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tolerances are about four standard errors of 10,000 drops. */
class ShadowingTest {
    private static final int DROPS = 10_000;
    /** Two sites at one spot, and users 1000 m from it who stand 0, 25, 50 and 150 m from the first. */
    private static final String CELLS = "x,y,height\n0,0,10\n0,0,11\n";

    private static final String USERS = "x,y\n1000,0\n1000,25\n1030,40\n1150,0\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1,25", "2,50", "3,150"})
    void correlatedShadowingDecaysExponentially(int user, double apartM) throws IOException {
        List<Deployment> drops = drops("shadowing: correlated");
        assertThat(covariance(drops, 0, 0, 0, user)).isCloseTo(100 * Math.exp(-apartM / 50), within(4.5));
        assertThat(covariance(drops, 0, user, 0, user)).isCloseTo(100, within(6.0));
        assertThat(covariance(drops, 0, user, 1, user)).isCloseTo(0, within(4.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "straight-line"})
    void independentUsersShareNothingWhetherOrNotTheyMove(String mobility) throws IOException {
        List<Deployment> drops = drops("shadowing: {type: independent, site_correlation: 0.5}\nmobility: " + mobility);
        assertThat(covariance(drops, 0, 0, 0, 1)).isCloseTo(0, within(4.0));
        assertThat(covariance(drops, 0, 0, 0, 0)).isCloseTo(100, within(6.0));
        assertThat(covariance(drops, 0, 0, 1, 0)).isCloseTo(50, within(4.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"independent", "correlated"})
    void lineOfSightHasTheModelsProbability(String shadowing) throws IOException {
        DeploymentSource source = Deployments.open(
                "preset: small-cell-2a",
                Deployments.csv(folder, "x,y\n0,0", "x,y\n36,0"),
                "buildings: none",
                "shadowing: " + shadowing);
        double clear = IntStream.range(0, DROPS)
                .filter(drop -> source.drop(RandomKey.of(1, drop)).lineOfSight(0, 0))
                .count();
        assertThat(clear / DROPS).isCloseTo(0.5 + 0.5 / Math.E, within(0.019));
    }

    private List<Deployment> drops(String lines) throws IOException {
        DeploymentSource source = Deployments.open("preset: pico-hex", Deployments.csv(folder, CELLS, USERS), lines);
        return IntStream.range(0, DROPS)
                .mapToObj(drop -> source.drop(RandomKey.of(1, drop)))
                .toList();
    }

    private static double covariance(List<Deployment> drops, int cell, int user, int otherCell, int otherUser) {
        return drops.stream()
                        .mapToDouble(drop -> shadowingDb(drop, cell, user) * shadowingDb(drop, otherCell, otherUser))
                        .sum()
                / DROPS;
    }

    private static double shadowingDb(Deployment drop, int cell, int user) {
        double km = Deployments.place(drop, user).distanceM(Position.ORIGIN) / 1000;
        return 130 - 140.7 - 36.7 * Math.log10(km) - snrDb(drop, cell, user);
    }
}
