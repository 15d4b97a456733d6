package org.cobeam.phy.internal.channel.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.ArraySettings;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortPattern;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.DropChannels;
import org.cobeam.phy.spi.path.ArrayResponse;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tuned sum of paths against {@link PlainPaths}. */
class PathChannelsTest {
    private static final Carrier CARRIER = new Carrier(3.5e9, 20e6, 5, 30e3, 1);
    private static final RandomKey KEY = new RandomKey(11);
    private static final Mount MOUNT = new Mount(new PortPattern(8, true, 3, 12), 30, 0);
    private static final double USER_BEARING_DEG = 70;
    private static final Antennas SMALL = Antennas.of(ArraySettings.LINEAR, 4, 1);

    /** Single precision limits time 0. Later the RMS error is under −50 dB, and one sample may have twice that. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1, 1, 0, 0, 3",
        "4, 2, 1, 2, 0, 90, 3",
        "16, 2, 2, 4, 9, 25, 30",
        "6, 1, 3, 1, -14, 0, 120",
        "64, 2, 4, 4, 5, 0, 500"
    })
    void channelsAreThePlainSum(
            int ports, int slants, int rows, int userAntennas, double tiltDeg, double userTiltDeg, double speedKmh) {
        Antennas antennas = Antennas.of(
                new ArraySettings(slants, rows, null, null, null, rows, tiltDeg, userTiltDeg), ports, userAntennas);
        Listed links = new Listed(antennas, 45);
        ChannelSource source =
                StandardPhy.pathChannels(CARRIER, antennas, speedKmh / 3.6).open(links, KEY);
        double headingRad = 2 * Math.PI * RandomKey.derive(~KEY.bits(), 0) * 0x1p-64;
        double[] tuned = new double[2 * antennas.entries()];
        for (long slot : new long[] {-7, 0, 1, 13, 333, 7001, 1_000_003}) {
            source.advanceTo(slot);
            double wavelengths = speedKmh / 3.6 * slot * 0.5e-3 * 3.5e9 / 299_792_458;
            int subband = Math.floorMod(slot, 5);
            source.read(0, 0, subband, tuned, 0);
            double[] plain = links.sum(
                    (subband - 2) * 4e6, wavelengths * Math.cos(headingRad), wavelengths * Math.sin(headingRad));
            assertThat(error(tuned, plain, links)).as("slot %d", slot).isLessThan(slot == 0 ? 1e-6 : 6e-3);
        }
    }

    @Test
    void aSnapshotIsTheSumAtTheCarrier() {
        Listed links = new Listed(SMALL, 45);
        double[] snapshot = new double[8];
        StandardPhy.pathChannels(CARRIER, SMALL, 1).drawSnapshot(links, 5, snapshot);
        assertThat(error(snapshot, links.sum(0, 0, 0), links)).isLessThan(1e-6);
    }

    @Test
    void aLinkWithNoPathIsZero() {
        double[] h = {1, 1, 1, 1, 1, 1, 1, 1};
        StandardPhy.pathChannels(CARRIER, SMALL, 1)
                .open(new Listed(SMALL, 0), KEY)
                .read(0, 0, 0, h, 0);
        for (double part : h) {
            assertThat(part).isCloseTo(0, within(0.0));
        }
    }

    /** Block lengths, sharing and the order of reading differ, and not one bit may. */
    @ParameterizedTest
    @CsvSource({"4, 40, 1, 2", "4, 3000, 3, 2", "64, 10, 2, 2", "4, 40, 1, 1", "4, 1, 1, 1", "4, 3000, 1, 1"})
    void valuesDependOnTheKeyAlone(int ports, long slots, int schemes, int sources) {
        Antennas antennas = Antennas.of(ArraySettings.LINEAR, ports, 1);
        Listed links = new Listed(antennas, 45);
        ChannelModel model = StandardPhy.pathChannels(CARRIER, antennas, 10);
        DropChannels shared = model.share(KEY, 1, slots, schemes, sources);
        ChannelSource leader = shared.forScheme(links).get();
        ChannelSource follower = shared.forScheme(links).get();
        double[] expected = new double[2 * ports];
        double[] read = new double[2 * ports];
        for (long slot = 0; slot < 1500; slot++) {
            leader.advanceTo(slot + 100);
            leader.read(0, 0, 0, read, 0);
            if (slot % 97 == 0) {
                ChannelSource fresh = model.open(links, KEY);
                fresh.advanceTo(slot);
                fresh.read(0, 0, 3, expected, 0);
                follower.advanceTo(slot);
                follower.read(0, new int[1], 0, 1, 3, read);
                assertThat(read).isEqualTo(expected);
            }
        }
    }

    /** Cells 1 and 2 have no user. Cell 2 is first read in the middle of a block, and then misses whole blocks. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "2, 1"})
    void aCellWithoutUsersIsTracedOnlyWhenItIsRead(int schemes, int sources) {
        Listed links = new Listed(SMALL, 45, 3, new BitSet());
        ChannelModel model = StandardPhy.pathChannels(CARRIER, SMALL, 10);
        ChannelSource source =
                model.share(KEY, 3, 40, schemes, sources).forScheme(links).get();
        double[] expected = new double[8];
        double[] read = new double[8];
        for (long slot = 0; slot < 400; slot++) {
            source.advanceTo(slot);
            source.read(0, 0, 0, read, 0);
            assertThat(links.traced().get(1)).isFalse();
            if (slot % 100 > 70) {
                ChannelSource fresh = model.open(links, KEY);
                fresh.advanceTo(slot);
                fresh.read(2, 0, 3, expected, 0);
                source.read(2, 0, 3, read, 0);
                assertThat(read).isEqualTo(expected);
            }
        }
        assertThat(links.traced().get(2)).isTrue();
    }

    /** Returns the RMS error of an entry over its RMS size. */
    private static double error(double[] tuned, double[] plain, Listed links) {
        double sum = 0;
        for (int i = 0; i < plain.length; i++) {
            sum += (tuned[i] - plain[i]) * (tuned[i] - plain[i]);
        }
        return Math.sqrt(2 * sum / plain.length / links.meanSnr(0, 0));
    }

    /** For each cell, a link of the same random paths that carry their own loss, in runs of one delay. */
    private record Listed(Antennas antennas, int count, int cells, BitSet traced) implements PathLinks {
        Listed(Antennas antennas, int count) {
            this(antennas, count, 1, new BitSet());
        }

        double[] sum(double offsetHz, double eastWavelengths, double northWavelengths) {
            Paths paths = paths();
            double[] conjugate = new double[2 * antennas.entries()];
            for (int path = 0; path < count; path++) {
                double[] arrival = PlainPaths.direction(paths.arrivalZenithDeg(path), paths.arrivalAzimuthDeg(path));
                double turns =
                        arrival[0] * eastWavelengths + arrival[1] * northWavelengths - offsetHz * paths.delayS(path);
                ZMatrixRMaj h = PlainPaths.of(paths, path, antennas, MOUNT, USER_BEARING_DEG, turns);
                for (int i = 0; i < conjugate.length; i++) {
                    conjugate[i] += i % 2 == 0 ? h.data[i] : -h.data[i];
                }
            }
            return conjugate;
        }

        private Paths paths() {
            Paths paths = new Paths();
            trace(0, 0, 0, 0, paths);
            return paths;
        }

        @Override
        public void trace(int cell, int user, double seconds, long phaseKey, Paths out) {
            traced.set(cell);
            RandomStream random = new RandomKey(3).stream();
            double delayS = 0;
            for (int path = 0; path < count; path++) {
                delayS += random.nextDouble() < 0.3 ? 1e-7 * random.nextDouble() : 0;
                out.add(
                        delayS,
                        random.nextDouble(40, 140),
                        random.nextDouble(-400, 400),
                        random.nextDouble(180),
                        random.nextDouble(-400, 400));
                for (int i = 0; i < 4; i++) {
                    out.setGain(path, i / 2, i % 2, 1e-6 * random.nextGaussian(), 1e-6 * random.nextGaussian());
                }
            }
        }

        @Override
        public double meanSnr(int cell, int user) {
            return new ArrayResponse(antennas).meanGain(paths(), MOUNT, USER_BEARING_DEG);
        }

        @Override
        public Mount mount(int cell) {
            return MOUNT;
        }

        @Override
        public double userBearingDeg(int user) {
            return USER_BEARING_DEG;
        }

        @Override
        public int users() {
            return 1;
        }

        @Override
        public boolean lineOfSight(int cell, int user) {
            return false;
        }

        @Override
        public double departureAngleRad(int cell, int user) {
            return 0;
        }

        @Override
        public int servingCell(int user) {
            return 0;
        }

        @Override
        public int cluster(int cell) {
            return 0;
        }
    }
}
