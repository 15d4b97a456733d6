package org.cobeam.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cobeam.core.spi.random.SplitMix;

/**
 * A stream of random numbers that every Commons RNG sampler accepts. It is SplitMix64 (Steele, Lea and Flood, 2014),
 * written here because inner loops must move to another key without allocating.
 */
public final class RandomStream implements UniformRandomProvider {

    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(this);
    private long state;

    RandomStream(long keyBits) {
        state = keyBits;
    }

    /** Moves to the start of the stream of the key with these {@link RandomKey#bits() bits}. */
    public void restart(long keyBits) {
        state = keyBits;
    }

    @Override
    public long nextLong() {
        state += SplitMix.GAMMA;
        return SplitMix.mix(state);
    }

    /** Draws from the normal law with mean 0 and variance 1. */
    public double nextGaussian() {
        return gaussian.sample();
    }

    /** Draws from the exponential law with mean 1. */
    public double nextExponential() {
        return -StrictMath.log1p(-nextDouble());
    }
}
