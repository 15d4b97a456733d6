package org.cobeam.phy.internal.channel.knots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;

class KnotReaderTest {
    private static final int USERS = 9;

    @Property(seed = "1", tries = 50)
    void aLinkIsTheSameAloneAmongFewAndAmongAll(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 20) int entries,
            @ForAll @IntRange(min = 1, max = USERS) int count) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        int width = 2 * entries;
        float[][] knots = new float[KnotClock.TAPS][USERS * width];
        KnotReader alone = new KnotReader(USERS, width);
        KnotReader together = new KnotReader(USERS, width);
        for (int tap = 0; tap < knots.length; tap++) {
            alone.weights[tap] = random.nextFloat(-1, 1);
            together.weights[tap] = alone.weights[tap];
            for (int i = 0; i < USERS * width; i++) {
                knots[tap][i] = random.nextFloat(-1, 1);
            }
        }
        int[] users = random.ints(count, 0, USERS).toArray();
        double[][] out = new double[2][width];

        alone.interpolate(knots, 0, users[0]);
        together.interpolate(knots, 0, users, 0, count);
        alone.write(users[0], 3, out[0], 0);
        together.write(users[0], 3, out[1], 0);

        double last = IntStream.range(0, knots.length)
                .mapToDouble(tap -> 3.0 * alone.weights[tap] * knots[tap][(users[0] + 1) * width - 1])
                .sum();
        assertThat(out[0][width - 1]).isCloseTo(last, within(1e-5));
        assertThat(out[1]).isEqualTo(out[0]);
    }
}
