package org.cobeam.phy.internal.knowledge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundedChannelsTest {
    private static final KnowledgeSettings.Method PILOT = KnowledgeSettings.Method.PILOT;

    @Test
    void knowledgeIsTheTruthAtTheLastSoundingThatIsOldEnough() {
        LargeScale links = GainTable.uniform(1, 50, 1);
        KnowledgeRig rig = pilots(null, 0, KnowledgeRig.FDD, 30);
        ChannelSource known = rig.open(rig.truth(links, 1), links, 1);
        assertThat(Arrays.deepEquals(read(known, 11), read(rig.truth(links, 1), 5)))
                .isTrue();
        assertThat(Arrays.deepEquals(read(known, 12), read(rig.truth(links, 1), 10)))
                .isTrue();
    }

    @Test
    void inTddUsersSoundInTheUplinkSlot() {
        LargeScale links = GainTable.uniform(1, 50, 1);
        KnowledgeRig rig = pilots(null, 0, KnowledgeRig.DDDDU, 30);
        ChannelSource known = rig.open(rig.truth(links, 1), links, 1);
        assertThat(Arrays.deepEquals(read(known, 0), read(rig.truth(links, 1), -6)))
                .isTrue();
        assertThat(Arrays.deepEquals(read(known, 10), read(rig.truth(links, 1), 4)))
                .isTrue();
        assertThat(Arrays.deepEquals(read(known, 11), read(rig.truth(links, 1), 9)))
                .isTrue();
    }

    @Property(seed = "1")
    void soundingsHaveUplinkSlotsOfTheirOwn(
            @ForAll @IntRange(min = 1, max = 99) int downlinkPercent,
            @ForAll @IntRange(min = 1, max = 20) int periodMs) {
        Carrier carrier = new Carrier(3.5e9, 10e6, 1, 15e3, downlinkPercent / 100.0);
        SoundingClock clock = SoundingClock.of(
                new KnowledgeSettings(
                        PILOT,
                        periodMs * 1_000_000L,
                        0,
                        null,
                        KnowledgeSettings.Neighbours.INSTANT,
                        0,
                        KnowledgeRig.UPLINK,
                        KnowledgeRig.CALIBRATED),
                carrier);
        assertThat(LongStream.range(-20, 100).map(clock::slotOf))
                .doesNotHaveDuplicates()
                .noneMatch(carrier::isDownlink);
    }

    @Test
    void aSnapshotFallsInEachDownlinkSlotAlike() {
        KnowledgeModel model = pilots(null, 2, KnowledgeRig.DDDDU, 3).model();
        int[] counts = new int[5];
        for (int drop = 0; drop < 4000; drop++) {
            counts[(int) (model.snapshotSlots(RandomKey.of(1, drop)) % 5)]++;
        }
        // The standard error is 27.
        assertThat(counts[4]).isZero();
        assertThat(Arrays.stream(counts, 0, 4)).allMatch(count -> Math.abs(count - 1000) < 110);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 10, 1000})
    void estimationErrorShrinksWithLinkStrength(double meanSnr) {
        KnowledgeRig.Errors errors = new KnowledgeRig(
                        KnowledgeRig.fresh(PILOT, -10.0, KnowledgeRig.UPLINK), KnowledgeRig.FDD, Double.NaN)
                .errors(GainTable.uniform(1, 5000, meanSnr), 4, 1);
        assertThat(errors.measured()).isCloseTo(meanSnr / (1 + meanSnr / 10), withinPercentage(3));
        assertThat(errors.stated()).isCloseTo(meanSnr / (1 + meanSnr / 10), withinPercentage(1e-6));
    }

    /** 6,000 entries give a standard error of 1.3 %, and the 600 antennas of the rows with reciprocity errors up to 5 %. */
    @ParameterizedTest
    @CsvSource({
        // km/h, pilot gain, prediction, amplitude error, phase error, tolerance in percent
        "3, , 0, 0, 0, 5",
        "30, , 0, 0, 0, 5",
        "3, -7, 0, 0, 0, 5",
        "0, , 0, 0.35, 5, 15",
        "20, 0, 0, 2, 60, 6",
        "10, , 4, 0, 0, 6",
        "3, 1, 4, 0, 0, 5",
        "10, 11, 2, 1, 20, 12",
        "3, -95, 4, 0, 0, 5"
    })
    void theStatedErrorIsTheMeasuredOne(
            double speedKmh, Double pilotGainDb, int prediction, double amplitudeDb, double phaseDeg, double percent) {
        KnowledgeSettings settings = KnowledgeRig.periodic(
                PILOT, pilotGainDb, prediction, new KnowledgeSettings.Reciprocity(amplitudeDb, phaseDeg));
        KnowledgeRig.Errors errors =
                new KnowledgeRig(settings, KnowledgeRig.FDD, speedKmh).errors(GainTable.uniform(1, 10, 10), 25, 150);
        assertThat(errors.stated()).isCloseTo(errors.measured(), withinPercentage(percent));
        if (prediction > 0) {
            assertThat(errors.measured()).as("no worse than knowing nothing").isLessThan(10.5);
        }
    }

    @Test
    void theUsualReciprocityErrorIsAFloorAtMinus20Point3Decibels() {
        KnowledgeSettings settings = KnowledgeRig.periodic(PILOT, null, 0, new KnowledgeSettings.Reciprocity(0.35, 5));
        double stated = new KnowledgeRig(settings, KnowledgeRig.FDD, 0)
                .errors(GainTable.uniform(1, 1, 1), 0, 1)
                .stated();
        assertThat(10 * Math.log10(stated)).isCloseTo(-20.3, within(0.06));
    }

    @Test
    void predictionHelps() {
        LargeScale links = GainTable.uniform(1, 1500, 1);
        // At 10 km/h and 3.5 GHz, 5 ms give J₀(1.0188) = 0.7569.
        double stale =
                pilots(null, 0, KnowledgeRig.FDD, 10).errors(links, 25, 1).measured();
        assertThat(stale).isCloseTo(2 * (1 - 0.7569), withinPercentage(5));
        assertThat(pilots(null, 4, KnowledgeRig.FDD, 10).errors(links, 25, 1).measured())
                .isLessThan(stale / 10);
    }

    @Test
    void predictionReadsOnlySoundingsThatAreOldEnough() {
        LargeScale links = GainTable.uniform(1, 1, 1);
        Spy present = new Spy();
        Spy past = new Spy();
        Knowledge known =
                pilots(null, 4, KnowledgeRig.FDD, 10).model().open(present, () -> past, links, new RandomKey(1));
        for (int slot = 0; slot < 22; slot++) {
            known.advanceTo(slot);
            KnowledgeRig.read(known, 0);
            assertThat(past.readSlots.last()).isLessThanOrEqualTo(slot - 2);
        }
        assertThat(past.readSlots).containsExactly(-5L, 0L, 5L, 10L, 15L);
        assertThat(present.readSlots).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aLinkWithoutPowerIsKnownToBeZero(int prediction) {
        assertThat(pilots(0.0, prediction, KnowledgeRig.FDD, 3).errors(GainTable.uniform(1, 1, 0), 25, 1))
                .isEqualTo(new KnowledgeRig.Errors(0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        // Two symbols for 32 resources and one to switch, of 12 elements each, in one slot of five.
        "SOUNDING, 1, 7.2",
        "SOUNDING, 0.8, 0",
        // Four ports and four empty elements, in one of five or four downlink slots.
        "CODEBOOK, 1, 1.6",
        "CODEBOOK, 0.8, 2",
        "PILOT, 1, 0"
    })
    void referenceSignalsTakeElementsFromData(KnowledgeSettings.Method method, double downlinkShare, double elements) {
        KnowledgeRig rig = new KnowledgeRig(
                KnowledgeRig.periodic(method, null, 0, KnowledgeRig.CALIBRATED),
                new Carrier(3.5e9, 10e6, 1, 15e3, downlinkShare),
                3);
        assertThat(rig.model().overheadElements()).isCloseTo(elements, within(1e-12));
    }

    private static KnowledgeRig pilots(Double gainDb, int prediction, Carrier carrier, double speedKmh) {
        return new KnowledgeRig(
                KnowledgeRig.periodic(PILOT, gainDb, prediction, KnowledgeRig.CALIBRATED), carrier, speedKmh);
    }

    private static double[][] read(ChannelSource source, long slot) {
        source.advanceTo(slot);
        return IntStream.range(0, 50)
                .mapToObj(user -> KnowledgeRig.read(source, user))
                .toArray(double[][]::new);
    }

    private static final class Spy implements ChannelSource {
        final TreeSet<Long> readSlots = new TreeSet<>();
        private long slot;

        @Override
        public void advanceTo(long newSlot) {
            slot = newSlot;
        }

        @Override
        public void read(int cell, int user, int subband, double[] out, int at) {
            readSlots.add(slot);
        }

        @Override
        public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
            readSlots.add(slot);
        }
    }
}
