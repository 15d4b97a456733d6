package org.cobeam.mac.internal.scheme.coschedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.RobustSlnr;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.beam.PlainBeams;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoScheduleTest {
    private static final String[] KEYS = {
        "users_per_cell=3",
        "carrier.subbands=4",
        "knowledge={neighbours: announced, sounding_period: 5 ms, age: 2 ms}",
        "warm_up=300 ms",
        "duration=600 ms",
        "scheme=co-schedule"
    };

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scheduler=max-rate",
                "scheduler=semi-orthogonal",
                "scheduler=m-lwdf",
                "backhaul.latency=60 ms",
                "backhaul.loss=0.3"
            })
    void nobodyStarves(String key) {
        assertThat(MacRig.of(KEYS).with(key).run().users())
                .hasSize(21)
                .allSatisfy(user -> assertThat(user.get("throughput_mbps")).isGreaterThan(0.1));
    }

    @Test
    void sharesFollowTheSchedulersWeights() {
        // Maximising 3·ln R₀ + ln R₁ for two equal users gives the first three quarters of the time.
        PriorityScheduler favouring = new PriorityScheduler() {
            @Override
            public double priority(UserState user, int subband) {
                return weight(user);
            }

            @Override
            public double weight(UserState user) {
                return (user.id() == 0 ? 3 : 1) * user.fairWeight();
            }
        };
        List<Map<String, Double>> users = MacRig.of(KEYS)
                .offering("favouring", Scheduler.class, favouring)
                .with(
                        "scheduler=favouring",
                        "preset=equal",
                        "snr=60 dB",
                        "cells=1",
                        "users_per_cell=2",
                        "carrier.subbands=13",
                        "channel.k_factor=100 dB")
                .run()
                .users();
        assertThat(users.get(0).get("throughput_mbps") / users.get(1).get("throughput_mbps"))
                .isCloseTo(3, withinPercentage(20));
    }

    @Test
    void itTakesSeveralStreamsOnlyWhereTheyPay() {
        MacRig many = MacRig.of(KEYS).with("cells=2", "antennas=16", "knowledge={age: 0 ms, sounding_period: null}");
        assertThat(geomeanMbps(many.with("streams_per_cell=3"))).isGreaterThan(2 * geomeanMbps(many));
        MacRig stale = MacRig.of(KEYS).with("cells=4");
        assertThat(geomeanMbps(stale.with("streams_per_cell=4"))).isGreaterThan(0.98 * geomeanMbps(stale));
    }

    @Property(seed = "1", tries = 40)
    void beamsAreThoseOfTheirFormulas(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int antennas) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        double[] channels = DoubleStream.generate(() -> 5 * random.nextGaussian())
                .limit(3L * 3 * 2 * antennas)
                .toArray();
        double errorPower = random.nextDouble(0.01, 0.5);
        Roster roster = new Roster(Cluster.of(GainTable.uniform(3, 3, 50)).get(0), 3);
        roster.clear(0);
        for (int user = 0; user < 3; user++) {
            roster.add(user, 1);
            roster.endCell();
        }
        CellView view = new CellView(new CellView.Terms(antennas, RateCurve.SHANNON, false, true), roster);
        view.load(0, new WhiteErrors(new FixedChannels(channels, 3, new ChannelLayout(antennas)), errorPower), 0);
        ZMatrixRMaj expected = PlainBeams.beam(view.channels(), 0, new int[] {1, 2}, 1 + 2 * errorPower);
        assertThat(alignment(new RobustSlnr(), view, expected)).isCloseTo(1, within(1e-10));

        // With white errors, the expected signal over the expected leakage is at least that of the robust beam.
        assertThat(expectedSlnr(beam(new ExpectedSlnr(), view), view, errorPower))
                .isGreaterThan(expectedSlnr(expected, view, errorPower) - 1e-9);
    }

    private static double expectedSlnr(ZMatrixRMaj beam, LocalView view, double errorPower) {
        return (PlainBeams.gain(view.channels(), 0, beam) + errorPower)
                / (PlainBeams.gain(view.channels(), 1, beam)
                        + PlainBeams.gain(view.channels(), 2, beam)
                        + 2 * errorPower
                        + 1);
    }

    private static double alignment(LocalScheme scheme, LocalView view, ZMatrixRMaj expected) {
        return Vectors.gain(expected.data, 0, beam(scheme, view).data, 0, expected.getDataLength());
    }

    private static ZMatrixRMaj beam(LocalScheme scheme, LocalView view) {
        CellBeams beams = new CellBeams(view.antennas());
        beams.reset(view);
        scheme.formBeams(view, beams);
        ZMatrixRMaj beam = new ZMatrixRMaj(view.antennas(), 1);
        beams.copy(0, beam.data, 0);
        return beam;
    }

    private static double geomeanMbps(MacRig rig) {
        return rig.run().values().get("user_throughput_geomean_mbps");
    }

    private record WhiteErrors(ChannelSource channels, double power) implements Knowledge {
        @Override
        public void advanceTo(long slot) {}

        @Override
        public void read(int cell, int user, int subband, double[] out, int at) {
            channels.read(cell, user, subband, out, at);
        }

        @Override
        public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
            channels.read(cell, users, from, to, subband, out);
        }

        @Override
        public double errorPower(int cell, int user) {
            return power;
        }
    }
}
