package org.cobeam.core;

import org.cobeam.core.spi.random.SplitMix;

/**
 * Names a random stream by (seed, drop, purpose, entity). A stream depends on its key alone, never on what was drawn
 * before, so that schemes, thread counts and hosts see the same positions, channels and arrivals.
 *
 * @param bits the hash of the path that leads to this key
 */
public record RandomKey(long bits) {
    /** Returns the root key of one drop. */
    public static RandomKey of(long seed, long drop) {
        return new RandomKey(derive(derive(0, seed), drop));
    }

    /** Returns the key of a purpose, such as {@code "shadowing"}, below this one. */
    public RandomKey child(String purpose) {
        long hash = bits;
        for (int i = 0; i < purpose.length(); i++) {
            hash = derive(hash, ~purpose.charAt(i));
        }
        return new RandomKey(hash);
    }

    /** Returns the key of a numbered entity below this one. */
    public RandomKey child(long entity) {
        return new RandomKey(derive(bits, entity));
    }

    /** Opens this key's stream at its start. */
    public RandomStream stream() {
        return new RandomStream(bits);
    }

    /** Returns the bits of {@link #child(long)} without allocating, for inner loops. */
    public static long derive(long bits, long entity) {
        return SplitMix.mix(SplitMix.at(entity, 0) ^ (bits + 0x632be59bd9b4e019L));
    }
}
