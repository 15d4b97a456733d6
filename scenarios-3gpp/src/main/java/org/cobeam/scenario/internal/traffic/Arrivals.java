package org.cobeam.scenario.internal.traffic;

import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.traffic.Traffic;

/** A renewal process. Its clock is a double, so that gaps of a fraction of a nanosecond do not bias the rate. */
final class Arrivals implements Traffic.Source {
    private final DoubleSupplier gapNs;
    private final LongConsumer arrive;
    private double nextNs;

    Arrivals(double firstNs, DoubleSupplier gapNs, LongConsumer arrive) {
        this.gapNs = gapNs;
        this.arrive = arrive;
        nextNs = firstNs;
    }

    static Arrivals poisson(RandomStream random, double perS, LongConsumer arrive) {
        DoubleSupplier gapNs = () -> random.nextExponential() * 1e9 / perS;
        return new Arrivals(gapNs.getAsDouble(), gapNs, arrive);
    }

    /** The phase is random, so that users are not in step. */
    static Arrivals periodic(RandomStream random, double gapNs, LongConsumer arrive) {
        return new Arrivals(random.nextDouble() * gapNs, () -> gapNs, arrive);
    }

    @Override
    public void offerUntil(long nowNs) {
        for (; nextNs <= (double) nowNs; nextNs += gapNs.getAsDouble()) {
            arrive.accept((long) nextNs);
        }
    }
}
