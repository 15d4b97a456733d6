package org.cobeam.config.spi.key;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.spi.Inline;
import org.jspecify.annotations.Nullable;

/** The keys that a record or a component's constructor declares, and the way to call it with their values. */
public final class Shape {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private final Constructor<?> constructor;
    private final List<Argument> arguments = new ArrayList<>();

    /** Either one key, or an {@link Inline} record of several. */
    public record Argument(@Nullable Key key, Class<?> type) {}

    private Shape(Class<?> type) {
        if (type.isRecord()) {
            for (RecordComponent part : type.getRecordComponents()) {
                arguments.add(argument(type, part, part.getName(), part.getType(), part.getAnnotatedType()));
            }
            List<Class<?>> types =
                    arguments.stream().<Class<?>>map(Argument::type).toList();
            constructor = Stream.of(type.getDeclaredConstructors())
                    .filter(candidate -> List.of(candidate.getParameterTypes()).equals(types))
                    .findFirst()
                    .orElseThrow();
        } else if (type.getDeclaredConstructors().length == 1) {
            constructor = type.getDeclaredConstructors()[0];
            for (Parameter part : constructor.getParameters()) {
                String name = part.isNamePresent() ? part.getName() : "";
                arguments.add(argument(type, part, name, part.getType(), part.getAnnotatedType()));
            }
        } else {
            throw new InputException(type.getName() + ": a component must be a record or have one constructor");
        }
        constructor.setAccessible(true);
    }

    /** Reads a class's declarations; a mistake in them is an {@link InputException}, since plugins are input. */
    public static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    private static Argument argument(
            Class<?> owner, AnnotatedElement part, String javaName, Class<?> raw, AnnotatedType type) {
        if (part.isAnnotationPresent(Inline.class)) {
            return new Argument(null, raw);
        }
        String where = owner.getName() + ": the argument " + (javaName.isEmpty() ? raw.getSimpleName() : javaName);
        Param param = part.getAnnotation(Param.class);
        if (param == null) {
            throw new InputException(where + " needs a @Param annotation (and a nested class must be static)");
        }
        if (javaName.isEmpty() && param.key().isEmpty()) {
            throw new InputException(where + " has no name; compile with -parameters, or give @Param a key");
        }
        ValueType valueType = ValueType.of(type.getType())
                .orElseThrow(
                        () -> new InputException(
                                where + " cannot be a " + type.getType().getTypeName()
                                        + "; use int, long, double, boolean, String, Path, an enum, a Choice, a record or a List"));
        String name = param.key().isEmpty() ? keyOf(javaName, param.unit().suffix()) : param.key();
        boolean nullable = type.isAnnotationPresent(Nullable.class) && !raw.isPrimitive();
        OrFolder folder = part.getAnnotation(OrFolder.class);
        return new Argument(new Key(name, valueType, nullable, param, folder == null ? "" : folder.value()), raw);
    }

    private static String keyOf(String javaName, String unitSuffix) {
        String stem = javaName.endsWith(unitSuffix)
                ? javaName.substring(0, javaName.length() - unitSuffix.length())
                : javaName;
        return WORD_START.matcher(stem).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    /** Returns every key in declared order, those of inline records included. */
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        for (Argument argument : arguments) {
            keys.addAll(argument.key() == null ? of(argument.type()).keys() : List.of(argument.key()));
        }
        return keys;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    public Object create(List<@Nullable Object> values) {
        try {
            return constructor.newInstance(values.toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new IllegalStateException(constructor.getName() + " could not be built", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new InputException(constructor.getName() + ": a component cannot be abstract");
        }
    }
}
