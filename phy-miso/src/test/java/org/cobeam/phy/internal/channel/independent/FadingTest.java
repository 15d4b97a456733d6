package org.cobeam.phy.internal.channel.independent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.internal.array.LinearArray;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.cobeam.phy.spi.channel.Fading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statistics are over 20,000 independent links, so a correlation has a standard error of 0.007. */
class FadingTest {
    private static final int LINKS = 20_000;
    private static final double TOLERANCE = 0.025;
    private static final ChannelSettings RAYLEIGH = new ChannelSettings(DelayProfile.TDL_A, 300, null, 0);
    private static final LargeScale UNIT_LINKS = GainTable.uniform(1, LINKS, 1);

    @ParameterizedTest
    @ValueSource(doubles = {3, 30, 120})
    void autocorrelationIsJakes(double speedKmh) {
        ChannelSource field = field(RAYLEIGH, 1, new Fading.Jakes(speedKmh / 3.6));
        double dopplerHz = speedKmh / 3.6 * 3.5e9 / 299_792_458;
        double[][] first = read(field, 3, 0);
        for (double periods : new double[] {0.1, 0.25, 0.383, 0.6, 1.1, 2}) {
            long lag = Math.round(periods / dopplerHz * 1e3);
            double[] correlation = correlation(read(field, 3 + lag, 0), 0, first, 0);
            assertThat(correlation)
                    .containsExactly(
                            new double[] {besselJ0(2 * Math.PI * dopplerHz * lag / 1e3), 0}, within(TOLERANCE));
        }
    }

    @Test
    void powerIsExponential() {
        ChannelSource field = field(RAYLEIGH, 1, new Fading.Jakes(3 / 3.6));
        double[] powers = IntStream.range(0, 25)
                .mapToObj(i -> read(field, 1003L * i, 0))
                .flatMap(Arrays::stream)
                .flatMapToDouble(h -> DoubleStream.of(h[0] * h[0] + h[1] * h[1], h[2] * h[2] + h[3] * h[3]))
                .toArray();
        // A million samples: the standard error of each share is at most 0.0005.
        for (double x : new double[] {0.1, 0.5, 1, 2, 4}) {
            double share = Arrays.stream(powers).filter(power -> power < x).count() / (double) powers.length;
            assertThat(share).isCloseTo(1 - Math.exp(-x), within(0.002));
        }
    }

    @Test
    void iidFadingForgetsTheSlotBefore() {
        ChannelSource field = field(RAYLEIGH, 1, new Fading.Iid());
        double[][] first = read(field, 0, 0);
        assertThat(correlation(first, 0, first, 0)[0]).isCloseTo(1, within(TOLERANCE));
        assertThat(correlation(read(field, 1, 0), 0, first, 0)).containsExactly(new double[2], within(TOLERANCE));
    }

    @Test
    void aChannelDoesNotDependOnWhatWasReadBefore() {
        ChannelSource busy = field(RAYLEIGH, 3, new Fading.Jakes(3 / 3.6));
        for (int slot = 0; slot < 77; slot += 7) {
            read(busy, slot, 1);
        }
        assertThat(Arrays.deepEquals(read(busy, 77, 2), read(field(RAYLEIGH, 3, new Fading.Jakes(3 / 3.6)), 77, 2)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"TDL_A, TDL-A, 6", "TDL_C, TDL-C, 6", "TDL_D, TDL-D, 6", "TDL_D, TDL-D, 16"})
    void subbandsCorrelateAsTheStandardsTapsDo(DelayProfile profile, String name, int subbands) throws IOException {
        Path file = Path.of(System.getProperty("cobeam.root"), "validation/vectors/3gpp", "tdl_taps.csv");
        List<String[]> taps = Files.readAllLines(file).stream()
                .map(line -> line.split(","))
                .filter(tap -> tap[0].equals(name))
                .toList();
        double total = taps.stream()
                .mapToDouble(tap -> Math.pow(10, Double.parseDouble(tap[3]) / 10))
                .sum();
        ChannelSource field = field(new ChannelSettings(profile, 300, null, 0), subbands, new Fading.Iid());
        for (int subband : new int[] {0, 1, 4}) {
            double[] expected = new double[2];
            for (String[] tap : taps) {
                double phase = -2 * Math.PI * Double.parseDouble(tap[2]) * 300e-9 * subband * 10e6 / subbands;
                expected[0] += Math.pow(10, Double.parseDouble(tap[3]) / 10) / total * Math.cos(phase);
                expected[1] += Math.pow(10, Double.parseDouble(tap[3]) / 10) / total * Math.sin(phase);
            }
            assertThat(correlation(read(field, 0, subband), 0, read(field, 0, 0), 0))
                    .containsExactly(expected, within(TOLERANCE));
        }
    }

    @Test
    void antennasCorrelateExponentially() {
        double[][] h = read(field(new ChannelSettings(DelayProfile.TDL_A, 0, null, 0.7), 1, new Fading.Iid()), 0, 0);
        for (int antenna = 0; antenna < 3; antenna++) {
            assertThat(correlation(h, antenna, h, 0))
                    .containsExactly(new double[] {Math.pow(0.7, antenna), 0}, within(TOLERANCE));
        }
    }

    @Test
    void theRicianPartIsSteered() {
        LinearArray array = new LinearArray(
                new ChannelLayout(3),
                0,
                TapDelayLine.rayShare(new ChannelSettings(DelayProfile.TDL_A, 0, 10 * Math.log10(3), 0)));
        double[] h = {1, 0, 0, 0, 0, 0};
        // At 30° a half-wavelength array turns by 90° an antenna; K = 3 leaves half the scattered amplitude.
        array.addRay(h, 0, 2, Math.PI / 6, 0);
        double ray = Math.sqrt(3);
        assertThat(h).containsExactly(new double[] {0.5 + ray, 0, 0, ray, -ray, 0}, within(1e-12));
    }

    private static Carrier carrier(int subbands) {
        return new Carrier(3.5e9, 10e6, subbands, 15e3, 1);
    }

    private static ChannelSource field(ChannelSettings channel, int subbands, Fading fading) {
        return new IndependentChannels(
                        carrier(subbands),
                        channel,
                        new ChannelLayout(3),
                        fading.dopplerSpeedMps(OptionalDouble.empty()))
                .open(UNIT_LINKS, new RandomKey(1));
    }

    private static double[][] read(ChannelSource source, long slot, int subband) {
        source.advanceTo(slot);
        double[][] h = new double[LINKS][6];
        for (int link = 0; link < LINKS; link++) {
            source.read(0, link, subband, h[link], 0);
        }
        return h;
    }

    /** Returns the mean of a·conj(b) as (re, im). */
    private static double[] correlation(double[][] a, int antennaA, double[][] b, int antennaB) {
        double[] mean = new double[2];
        for (int link = 0; link < LINKS; link++) {
            mean[0] += (a[link][2 * antennaA] * b[link][2 * antennaB]
                            + a[link][2 * antennaA + 1] * b[link][2 * antennaB + 1])
                    / LINKS;
            mean[1] += (a[link][2 * antennaA + 1] * b[link][2 * antennaB]
                            - a[link][2 * antennaA] * b[link][2 * antennaB + 1])
                    / LINKS;
        }
        return mean;
    }

    /** The power series of J₀. */
    private static double besselJ0(double x) {
        double term = 1;
        double sum = 1;
        for (int k = 1; k < 60; k++) {
            term *= -x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
