package org.cobeam.config.spi.plugin;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A component that scenarios can choose by name.
 *
 * @param type the component's class, or the interface that the supplier's products implement
 * @param supplier null where the class's constructor builds it
 */
public record Offer(
        String name, String help, Class<?> type, @Nullable Supplier<?> supplier) {
    /** Checks that the name can be typed in a scenario and that the type has a kind. */
    public Offer {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.+-]*")) {
            throw new InputException(type.getName() + ": the name " + Names.quote(name)
                    + " must consist of letters, digits and hyphens");
        }
        if (kindsOf(type).isEmpty()) {
            throw new InputException(
                    type.getName() + ": implements no @Kind interface, such as a scheduler's or a scheme's");
        }
    }

    /** Describes a class from its {@link Component} annotation. */
    public static Offer of(Class<?> type) {
        Component component = type.getAnnotation(Component.class);
        if (component == null) {
            throw new InputException(type.getName() + ": needs a @Component annotation that gives its name");
        }
        return new Offer(component.name(), component.help(), type, null);
    }

    /** Returns the keys that the component takes. */
    public List<Key> keys() {
        return supplier == null ? Shape.of(type).keys() : List.of();
    }

    /** Returns the {@link Kind} interfaces that the component implements, directly or not. */
    public List<Class<?>> kinds() {
        return kindsOf(type);
    }

    private static List<Class<?>> kindsOf(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        Stream<Class<?>> own = type.isAnnotationPresent(Kind.class) ? Stream.of(type) : Stream.empty();
        return Stream.concat(own, parents.flatMap(parent -> kindsOf(parent).stream()))
                .distinct()
                .toList();
    }

    public Object create(List<@Nullable Object> arguments) {
        return supplier == null ? Shape.of(type).create(arguments) : supplier.get();
    }
}
