package org.cobeam.mac.internal.scheme.activeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.cobeam.core.RandomKey;
import org.junit.jupiter.api.Test;

class RoughLogTest {
    @Test
    void itIsTheJdksToEightPlaces() {
        DoubleStream edges =
                DoubleStream.of(Double.MIN_NORMAL, Math.nextDown(1.0), 1, 1 + 1.0 / 256, 2, Double.MAX_VALUE);
        DoubleStream.concat(
                        edges,
                        RandomKey.of(1, 0).stream().doubles(10_000, -100, 100).map(Math::exp))
                .forEach(x -> assertThat(RoughLog.of(x)).isCloseTo(StrictMath.log(x), within(1e-8)));
    }
}
