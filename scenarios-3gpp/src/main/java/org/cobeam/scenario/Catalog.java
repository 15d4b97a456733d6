package org.cobeam.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cobeam.scenario.internal.config.Handle;
import org.cobeam.scenario.internal.config.Offer;
import org.cobeam.scenario.internal.config.Offers;

/** The components that scenarios can name. It is immutable: each {@code with} method returns a larger copy. */
public final class Catalog extends Handle<Offers> {
    private Catalog(Offers offers) {
        super(offers);
    }

    /** Defers the search of the class path to its first use. */
    private static final class Standard {
        private static final Catalog CATALOG = new Catalog(Offers.onClassPath());
    }

    /** Returns the built-in components, and those of any {@link Plugin} that the class path offers as a service. */
    public static Catalog standard() {
        return Standard.CATALOG;
    }

    /**
     * Adds the components of a jar, or of one Java source file, as {@code --plugin} does. These are the ones that its
     * {@link Plugin} classes register (a jar lists those in a service file), or else all its
     * {@link org.cobeam.core.config.Component} classes.
     */
    public Catalog withPlugin(Path jarOrSource) {
        return holding(content().plusFile(jarOrSource));
    }

    /** Adds the components that a plugin registers. */
    public Catalog with(Plugin plugin) {
        return holding(content().plusCode(Offers.registeredBy(List.of(plugin))));
    }

    /** Adds a class that is annotated with {@link org.cobeam.core.config.Component}. */
    public Catalog with(Class<?> component) {
        return holding(content().plusCode(List.of(Offer.of(component))));
    }

    /**
     * Adds a component without parameters, such as a lambda. A result folder notices when the class that declares the
     * supplier changes, but not when a value that it captures does: give each variant its own name.
     *
     * @param type a {@link org.cobeam.core.config.Kind} interface, or one that extends it
     * @param supplier called for every instance, from any thread; instances must share no mutable state
     */
    public <T> Catalog with(String name, Class<T> type, Supplier<? extends T> supplier) {
        return holding(content().plusCode(List.of(new Offer(name, "Registered from Java.", type, supplier))));
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this standard tag.
    @Override
    protected Catalog holding(Offers offers) {
        return new Catalog(offers);
    }
}
