package org.cobeam.core.spi;

import java.util.function.Consumer;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** A named stream of events. Emitters build an event only if {@link #active()}, so an unused source costs a branch. */
public final class TraceSource<T extends Record> {
    private final String name;
    private final Class<T> eventType;
    private @Nullable Consumer<T> listeners;

    public TraceSource(String name, Class<T> eventType) {
        this.name = name;
        this.eventType = eventType;
    }

    public String name() {
        return name;
    }

    public Class<T> eventType() {
        return eventType;
    }

    public boolean active() {
        return listeners != null;
    }

    public void emit(T event) {
        if (listeners != null) {
            listeners.accept(event);
        }
    }

    /** Adds a listener that takes events as {@code type}: their own record class, or {@code Record} for any. */
    public <E> void subscribe(Class<E> type, Consumer<? super E> listener) {
        if (!type.isAssignableFrom(eventType)) {
            throw new InputException(
                    "trace '" + name + "' emits " + eventType.getSimpleName() + ", not " + type.getSimpleName());
        }
        Consumer<T> added = event -> listener.accept(type.cast(event));
        listeners = listeners == null ? added : listeners.andThen(added);
    }
}
