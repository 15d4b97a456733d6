package org.cobeam.config.internal.binding;

import org.jspecify.annotations.Nullable;

/**
 * A checked value.
 *
 * @param value for the code; null if it is unset or mistaken
 * @param tree for the resolved scenario: maps, lists, texts, numbers and booleans; null to leave the key out
 */
public record Bound(@Nullable Object value, @Nullable Object tree) {
    static Bound nothing() {
        return new Bound(null, null);
    }
}
