package org.cobeam.config.spi;

import java.util.List;
import java.util.Set;
import org.cobeam.core.InputException;

/**
 * What a {@link Resolver} must know of the files that it reads.
 *
 * @param <T> the record of all top-level keys but {@code sweep}. Its key {@code preset} chooses a {@link Defaults}.
 */
public interface Grammar<T> {
    Class<T> root();

    /**
     * Returns defaults that follow from other keys, as YAML. They lie above the preset and below what the user wrote.
     *
     * @param settings as they are without these defaults
     */
    default List<String> impliedDefaults(T settings) {
        return List.of();
    }

    /** Returns the dotted keys that have no effect under these settings. */
    Set<String> ignoredKeys(T settings);

    /** Returns a few words on why keys are ignored, such as the name of the preset. */
    String context(T settings);

    /** Returns the mistakes that no single record can see. Each carries the key at fault. */
    List<InputException> mistakes(T settings);
}
