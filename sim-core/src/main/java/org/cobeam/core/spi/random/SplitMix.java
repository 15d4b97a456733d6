package org.cobeam.core.spi.random;

/** SplitMix64 (Steele, Lea and Flood, 2014) with random access, which lets inner loops draw without keeping state. */
public final class SplitMix {
    public static final long GAMMA = 0x9e3779b97f4a7c15L;

    private SplitMix() {}

    /** Returns the value at an index, from 0, of the stream that starts from a state. */
    public static long at(long state, long index) {
        return mix(state + (index + 1) * GAMMA);
    }

    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
