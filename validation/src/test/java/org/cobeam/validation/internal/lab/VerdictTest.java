package org.cobeam.validation.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule must be able to fail. */
class VerdictTest {
    @ParameterizedTest
    @CsvSource({
        "93.9,0,not reproduced",
        "94,0,reproduced",
        "98,0,reproduced",
        "98.1,0,exceeded",
        "94.2,0.5,reproduced (close)",
        "93.8,0.5,not reproduced (close)"
    })
    void aPercentageHasTwoPointsOfTolerance(double ours, double ci95, String verdict) {
        assertThat(Claims.percent("", 96, statistic(ours, ci95)).verdictText()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"5,12,REPRODUCED", "5,20,EXCEEDED", "3,20,NOT_REPRODUCED", "6,8,NOT_REPRODUCED"})
    void aRangeNeedsBothEnds(double low, double high, Verdict verdict) {
        Curve ours = Curve.of(List.of(high, low), value -> statistic(value, 0));

        assertThat(Claims.range("", 6, 11, ours).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"10.19,0,PASSED", "10.21,0,FAILED", "9.79,0,FAILED", "10.21,0.005,PASSED", "NaN,0,FAILED"})
    void oneBadPointFailsACheck(double ours, double biasShare, Verdict verdict) {
        Check check = new Check("", biasShare)
                .add("first", 1, statistic(1, 0.1))
                .add("second", 10, statistic(ours, 0.1))
                .add("third", 2, statistic(2, 0));

        assertThat(check.finding().verdict()).isEqualTo(verdict);
        assertThat(check.finding().reference()).contains("second");
    }

    @ParameterizedTest
    @CsvSource({"1,true", "1.1,false"})
    void bothFitsNoticeAMeanThatIsTenPercentOff(double mean, boolean passes) {
        RandomStream random = new RandomKey(1).stream();
        double[] samples = DoubleStream.generate(() -> mean * random.nextExponential())
                .limit(20_000)
                .toArray();
        double[] counts = new double[30];
        Arrays.stream(samples).forEach(sample -> counts[(int) sample]++);
        double[] expected = IntStream.range(0, counts.length)
                .mapToDouble(bin -> samples.length * (Math.exp(-bin) - Math.exp(-bin - 1)))
                .toArray();

        assertThat(Fit.distance(samples, x -> 1 - Math.exp(-x)).passes()).isEqualTo(passes);
        assertThat(Fit.pearson(counts, expected).passes()).isEqualTo(passes);
    }

    @Test
    void aTieIsShownAndIsCloseOnlyIfItCouldChangeTheVerdict() {
        List<List<Integer>> leaders = List.of(List.of(3, 2), List.of(4));

        assertThat(Claims.ranking("", "", leaders, "", best -> best.get(0) == 2))
                .extracting(Finding::ours, Finding::verdictText)
                .containsExactly("3 or 2, 4", "not reproduced (close)");
        assertThat(Claims.ranking("", "", leaders, "", best -> best.get(1) == 4).verdictText())
                .isEqualTo("reproduced");
    }

    /** Two samples at ±d have the interval d·t(1), and t(1) is 12.7062. */
    private static Statistic statistic(double value, double ci95) {
        return Statistic.mean(value - ci95 / 12.7062, value + ci95 / 12.7062);
    }
}
