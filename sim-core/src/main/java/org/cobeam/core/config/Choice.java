package org.cobeam.core.config;

/**
 * A component as a scenario chose it, with its parameters bound and checked.
 *
 * @param <T> the {@link Kind}
 */
public interface Choice<T> {
    /** Returns the component's name. */
    String type();

    /** Returns the name in results: a scheme's {@code label}, or else the type. */
    default String label() {
        return type();
    }

    /** Builds a fresh instance, so that no state is shared between cells, drops or threads. */
    T create();
}
