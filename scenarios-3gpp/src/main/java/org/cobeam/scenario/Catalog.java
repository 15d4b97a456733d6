package org.cobeam.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.cobeam.config.spi.plugin.Contribution;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.core.spi.NotPromised;

/** The components that scenarios can name. It is immutable: each {@code with} method returns a larger copy. */
public final class Catalog {
    private final Offers offers;

    private Catalog(Offers offers) {
        this.offers = offers;
    }

    /** Defers the search of the class path to its first use. */
    private static final class Standard {
        private static final Catalog CATALOG = new Catalog(Offers.onClassPath(Plugin.class));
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
        return new Catalog(offers.plusFile(jarOrSource));
    }

    /** Adds the components that a plugin registers, and the seams that it replaces. */
    public Catalog with(Plugin plugin) {
        return new Catalog(offers.plusCode(Contribution.of(List.of(plugin))));
    }

    /** Adds a class that is annotated with {@link org.cobeam.core.config.Component}. */
    public Catalog with(Class<?> component) {
        return new Catalog(offers.plusCode(Contribution.of(Offer.of(component))));
    }

    /**
     * Adds a component without parameters, such as a lambda. A result folder notices when the class that declares the
     * supplier changes, but not when a value that it captures does: give each variant its own name.
     *
     * @param type a {@link org.cobeam.core.config.Kind} interface, or one that extends it
     * @param supplier called for every instance, from any thread; instances must share no mutable state
     */
    public <T> Catalog with(String name, Class<T> type, Supplier<? extends T> supplier) {
        return new Catalog(offers.plusCode(Contribution.of(new Offer(name, "Registered from Java.", type, supplier))));
    }

    /**
     * Opens the catalog for Cobeam's other modules.
     *
     * @hidden
     */
    @NotPromised
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this standard tag.
    public Offers offers() {
        return offers;
    }
}
