package org.cobeam.config.spi.key;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Kind;

/** What a key takes, as derived from its Java type. */
public sealed interface ValueType {
    /** A single value. */
    enum Simple implements ValueType {
        INT,
        LONG,
        REAL,
        FLAG,
        TEXT,
        FILE
    }

    /** One of an enum's constants, by the name that files use. */
    record Words(Map<String, Object> constants) implements ValueType {}

    /** A component of a kind. */
    record Pick(Class<?> kind) implements ValueType {}

    /** A record of further keys. */
    record Section(Class<?> record) implements ValueType {}

    /** A list. */
    record Many(ValueType item) implements ValueType {}

    /** Returns nothing for a type that a parameter cannot have. */
    static Optional<ValueType> of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type argument = generic.getActualTypeArguments()[0];
            if (generic.getRawType().equals(List.class)) {
                return of(argument).map(Many::new);
            }
            return generic.getRawType().equals(Choice.class)
                            && argument instanceof Class<?> kind
                            && kind.isAnnotationPresent(Kind.class)
                    ? Optional.of(new Pick(kind))
                    : Optional.empty();
        }
        if (type instanceof Class<?> enumeration && enumeration.isEnum()) {
            Map<String, Object> constants = new LinkedHashMap<>();
            for (Object constant : enumeration.getEnumConstants()) {
                constants.put(
                        ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
            }
            return Optional.of(new Words(constants));
        }
        if (type instanceof Class<?> record && record.isRecord()) {
            return Optional.of(new Section(record));
        }
        Map<Type, ValueType> simple = Map.of(
                int.class,
                Simple.INT,
                Integer.class,
                Simple.INT,
                long.class,
                Simple.LONG,
                Long.class,
                Simple.LONG,
                double.class,
                Simple.REAL,
                Double.class,
                Simple.REAL,
                boolean.class,
                Simple.FLAG,
                Boolean.class,
                Simple.FLAG,
                String.class,
                Simple.TEXT,
                Path.class,
                Simple.FILE);
        return Optional.ofNullable(simple.get(type));
    }
}
