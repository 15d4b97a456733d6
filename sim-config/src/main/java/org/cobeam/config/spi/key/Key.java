package org.cobeam.config.spi.key;

import org.cobeam.core.config.Param;

/**
 * A scenario key, as its {@link Param} declares it.
 *
 * @param folderFiles the value of its {@link OrFolder}, or an empty text if it takes no folder
 */
public record Key(String name, ValueType type, boolean nullable, Param declared, String folderFiles) {
    /** Tells whether a file must give this key. */
    public boolean required() {
        return !nullable && declared.value().isEmpty() && !(type instanceof ValueType.Section);
    }
}
