package org.cobeam.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RandomKeyTest {
    @Property(seed = "1")
    void streamEqualsTheJdksSplitMix(@ForAll long bits) {
        RandomStream stream = new RandomKey(bits).stream();
        SplittableRandom peer = new SplittableRandom(bits);
        for (int i = 0; i < 4; i++) {
            assertThat(stream.nextLong()).isEqualTo(peer.nextLong());
        }
    }

    @Test
    void neighbouringKeysDoNotCollide() {
        Set<RandomKey> keys = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            for (int drop = 0; drop < 20; drop++) {
                for (int entity = 0; entity < 20; entity++) {
                    keys.add(RandomKey.of(seed, drop).child("ab").child(entity));
                    keys.add(RandomKey.of(seed, drop).child("ba").child(entity));
                }
            }
        }
        assertThat(keys).hasSize(2 * 20 * 20 * 20);
    }

    @Test
    void firstDrawsOfConsecutiveDropsAreUncorrelatedWithUnitVariance() {
        int drops = 100_000;
        double previous = 0;
        double lagProduct = 0;
        double power = 0;
        for (int drop = 0; drop < drops; drop++) {
            double draw = RandomKey.of(1, drop).stream().nextGaussian();
            lagProduct += draw * previous / drops;
            power += draw * draw / drops;
            previous = draw;
        }
        // Four standard errors.
        assertThat(lagProduct).isCloseTo(0, within(4 / Math.sqrt(drops)));
        assertThat(power).isCloseTo(1, within(4 * Math.sqrt(2.0 / drops)));
    }
}
