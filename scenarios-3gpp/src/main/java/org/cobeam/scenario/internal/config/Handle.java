package org.cobeam.scenario.internal.config;

/** The base of a public class whose content only that class and this package may see. */
public abstract class Handle<T> {
    private final T content;

    /** Wraps the content. */
    protected Handle(T content) {
        this.content = content;
    }

    /** Returns the content. */
    protected final T content() {
        return content;
    }

    /** Returns an object of the same class with other content. */
    protected abstract Handle<T> holding(T other);
}
