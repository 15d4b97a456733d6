package org.cobeam.swans.internal;

import java.util.function.Supplier;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Ends a simulation from inside a driver's call: on purpose, or because of its cause. It is an error, since SWANS
 * drivers commonly catch every exception, print it and go on.
 */
final class Halt extends Error {
    private static final long serialVersionUID = 1;

    Halt(@Nullable RuntimeException cause) {
        super(cause);
    }

    /** Makes a call on a driver's behalf, and halts if it finds a mistake. */
    static <T> T guard(Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException mistake) {
            throw new Halt(mistake);
        }
    }

    static Halt mistake(String message) {
        return new Halt(new InputException(message));
    }
}
