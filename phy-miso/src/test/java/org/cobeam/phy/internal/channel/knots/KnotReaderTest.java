package org.cobeam.phy.internal.channel.knots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;

class KnotReaderTest {
    private static final int USERS = 4;
    private static final int SUBBANDS = 2;

    /** Wide links make several groups of cells. Slots, preparations and reads come in any order. */
    @Property(seed = "1", tries = 50)
    void aLinkIsItsWeightedKnotsWhateverWasPrepared(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 130) int entries,
            @ForAll @IntRange(min = 1, max = 7) int cells) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        KnotLayout layout = new KnotLayout(cells, USERS, 2 * entries);
        float[][][][] knots = new float[layout.groups()][SUBBANDS][KnotClock.TAPS][];
        for (int group = 0; group < knots.length; group++) {
            for (float[][] taps : knots[group]) {
                for (int tap = 0; tap < taps.length; tap++) {
                    taps[tap] = randomise(layout.allocate(group), random);
                }
            }
        }
        KnotReader reader = new KnotReader(layout, (group, subband) -> knots[group][subband]);
        KnotReader unprepared = new KnotReader(layout, (group, subband) -> knots[group][subband]);
        double[][] out = new double[2][layout.width()];

        for (int step = 0; step < 100; step++) {
            if (step % 10 == 0) {
                System.arraycopy(randomise(reader.weights, random), 0, unprepared.weights, 0, KnotClock.TAPS);
                reader.beginSlot(0);
            }
            int[] users = random.ints(random.nextInt(1, USERS + 1), 0, USERS).toArray();
            int subband = random.nextInt(SUBBANDS);
            if (random.nextInt(4) == 0) {
                int[] some = random.ints(cells, 0, cells).toArray();
                reader.prepare(some, some.length, users, users.length, subband);
            }
            int cell = random.nextInt(cells);
            reader.interpolate(cell, users, 0, users.length, subband);
            reader.write(cell, users[0], 3, out[0], 0);
            unprepared.interpolate(cell, users[0], subband);
            unprepared.write(cell, users[0], 3, out[1], 0);

            float[][] taps = knots[layout.groupOf(cell)][subband];
            int at = (layout.place(cell, users[0]) + 1) * layout.width() - 1;
            double last = IntStream.range(0, taps.length)
                    .mapToDouble(tap -> 3.0 * reader.weights[tap] * taps[tap][at])
                    .sum();
            assertThat(out[0][layout.width() - 1]).isCloseTo(last, within(1e-5));
            assertThat(Arrays.mismatch(out[0], out[1])).isEqualTo(-1);
        }
    }

    @Property(seed = "1", tries = 50)
    void everyLinkHasAPlaceOfItsOwnAndNoneIsSpare(
            @ForAll @IntRange(min = 1, max = 300) int entries, @ForAll @IntRange(min = 1, max = 80) int cells) {
        KnotLayout layout = new KnotLayout(cells, USERS, 2 * entries);
        for (int group : IntStream.range(0, layout.groups()).toArray()) {
            int[] places = IntStream.range(0, cells)
                    .filter(cell -> layout.groupOf(cell) == group)
                    .flatMap(cell -> IntStream.range(0, USERS).map(user -> layout.place(cell, user)))
                    .sorted()
                    .toArray();
            assertThat(places)
                    .isNotEmpty()
                    .isEqualTo(IntStream.range(0, layout.allocate(group).length / layout.width())
                            .toArray());
        }
    }

    private static float[] randomise(float[] values, RandomStream random) {
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextFloat(-1, 1);
        }
        return values;
    }
}
