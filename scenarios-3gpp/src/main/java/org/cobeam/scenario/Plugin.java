package org.cobeam.scenario;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.cobeam.config.spi.plugin.Registration;

/**
 * A Guice module that offers components by name, and may replace a seam of the network with a binding of its own.
 * Cobeam finds plugins, its own included, through
 * {@link java.util.ServiceLoader}.
 */
public abstract class Plugin extends AbstractModule {
    /** Creates a plugin; override {@link #configure()} and call {@link #register} there. */
    protected Plugin() {}

    /** Offers classes that are annotated with {@link org.cobeam.core.config.Component}. */
    protected final void register(Class<?>... components) {
        Multibinder<Registration> registrations = Multibinder.newSetBinder(binder(), Registration.class);
        for (Class<?> component : components) {
            registrations.addBinding().toInstance(new Registration(component));
        }
    }
}
