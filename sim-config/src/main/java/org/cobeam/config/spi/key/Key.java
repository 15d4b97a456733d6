package org.cobeam.config.spi.key;

import org.cobeam.core.config.Param;

/** A scenario key, as its {@link Param} declares it. */
public record Key(String name, ValueType type, boolean nullable, Param declared) {
    /** Tells whether a file must give this key. */
    public boolean required() {
        return !nullable && declared.value().isEmpty() && !(type instanceof ValueType.Section);
    }
}
