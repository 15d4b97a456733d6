package org.cobeam.config.spi.table;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a component read from its files, since checks and drops all ask for it and a file may be huge. As an
 * {@code @Inline} argument it adds no key, and is shared by all the instances that one sweep point creates.
 */
public final class ReadOnce<T> {
    private SoftReference<@Nullable T> kept = new SoftReference<>(null);

    /** Returns what {@code read} gives, which must be immutable. It reads again only after memory was short. */
    public synchronized T get(Supplier<T> read) {
        T value = kept.get();
        if (value == null) {
            value = read.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }

    /** It holds no setting, so components with equal keys stay equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOnce;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
