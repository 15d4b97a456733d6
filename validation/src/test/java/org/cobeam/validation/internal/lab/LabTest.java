package org.cobeam.validation.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.core.RandomKey;
import org.cobeam.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabTest {
    private static final String SCENARIO = """
            preset: pico-hex
            users_per_cell: 1
            drops: 40
            schemes: [max-slnr, free-set]
            sweep: {tx_power: [-5 dBm, 30 dBm]}
            """;

    /** Users who run a figure's file must see the figure's numbers. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void givesTheNumbersOfTheRatesCommandOnAnyNumberOfThreads(int threads) {
        Results campaign = Campaign.rates(Scenario.parse(SCENARIO)).execute();
        try (Lab lab = new Lab(false, threads)) {
            Curve curve = lab.rates(SCENARIO).of("free-set");

            assertThat(curve.xs()).containsExactly(-5.0, 30.0);
            for (double powerDbm : curve.xs()) {
                Results.Row row = campaign.get("free-set", "rate_per_cell_bps_hz", Text.plain(powerDbm) + " dBm");
                assertThat(curve.at(powerDbm).value()).isCloseTo(row.mean(), withinPercentage(1e-3));
                assertThat(curve.at(powerDbm).ci95()).isCloseTo(row.ci95(), withinPercentage(1e-3));
            }
        }
    }

    @Test
    void aRatioAndItsIntervalMatchTheTextbookEstimator() {
        // Ratio 2; the residuals y − 2x are 1, −1, 0, so the standard error is 1 / (√3 · mean x), and t(2) is 4.3027.
        Statistic ratio = Statistic.mean(3, 3, 6).percentOf(Statistic.mean(1, 2, 3));

        assertThat(ratio.value()).isCloseTo(200, within(1e-9));
        assertThat(ratio.ci95()).isCloseTo(100 * 4.3027 / (Math.sqrt(3) * 2), within(0.01));
    }

    @Property(seed = "1")
    void aGainThatIsTheSameInEveryDropHasNoInterval(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int percent) {
        double[] base = new RandomKey(seed).stream().doubles(20, 1, 10).toArray();
        Statistic scaled = Statistic.mean(
                Arrays.stream(base).map(rate -> rate * (1 + percent / 100.0)).toArray());

        Statistic gain = Statistic.average(List.of(scaled, scaled)).percentAbove(Statistic.mean(base));

        assertThat(gain.value()).isCloseTo(percent, within(1e-9));
        assertThat(gain.ci95()).isLessThan(1e-9);
    }

    @Test
    void closedFormsMatchKnownValues() {
        // e·E₁(1) is the Euler-Gompertz constant, and e²·E₁(2) = 0.3613286169.
        double gompertz = 0.5963473623;
        assertThat(ClosedForms.meanRateBpsHz(1, 0, 0)).isCloseTo(gompertz / Math.log(2), within(1e-8));
        assertThat(ClosedForms.bestUserRateBpsHz(2, 0))
                .isCloseTo((2 * gompertz - 0.3613286169) / Math.log(2), within(1e-8));
        // Without noise the mean is ψ(9) − ψ(6) nats.
        assertThat(ClosedForms.meanRateBpsHz(3, 6, 200))
                .isCloseTo((1.0 / 6 + 1.0 / 7 + 1.0 / 8) / Math.log(2), within(1e-8));
    }

    @Test
    void theAxisOfVarianceTwoDoublesTheSnr() {
        try (Lab lab = new Lab(false, 1)) {
            Curve rates = lab.rates(
                            "{preset: rayleigh, cells: 1, antennas: 1, drops: 20000, sweep: {snr: [0 dB, 10 dB]}}",
                            SnrAxis.VARIANCE_2)
                    .of("max-slnr");
            // Rayleigh capacities at mean SNRs of 2 and 20; the tolerance is four standard errors.
            assertThat(rates.xs()).containsExactly(0.0, 10.0);
            assertThat(rates.y()).containsExactly(new double[] {1.3315, 3.7430}, within(0.04));
        }
    }
}
