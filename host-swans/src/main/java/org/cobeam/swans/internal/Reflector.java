package org.cobeam.swans.internal;

import com.google.common.base.Throwables;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reaches the classes of a loader by name. Whatever is missing means that the user's copy is not 1.0.6. */
record Reflector(JistHome home, ClassLoader loader) {
    /** A method that throws only what its target throws. */
    record Call(Method method) {
        /** Calls a method that returns nothing. The target of a static method is ignored. */
        void run(@Nullable Object target, @Nullable Object... arguments) {
            invoke(target, arguments);
        }

        Object get(@Nullable Object target, @Nullable Object... arguments) {
            return Objects.requireNonNull(invoke(target, arguments));
        }

        @Nullable
        Object invoke(@Nullable Object target, @Nullable Object... arguments) {
            try {
                return method.invoke(target, arguments);
            } catch (ReflectiveOperationException e) {
                throw unchecked(e);
            }
        }
    }

    Class<?> type(String name) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            throw home.otherEdition(e);
        }
    }

    Call method(String owner, String name, Class<?>... parameters) {
        try {
            Method method = type(owner).getMethod(name, parameters);
            method.setAccessible(true);
            return new Call(method);
        } catch (NoSuchMethodException | LinkageError e) {
            throw home.otherEdition(e);
        }
    }

    /**
     * Calls a method without listing its class's methods, as {@link #method} does. The JVM warns at each listing of a
     * rewritten class that has a blocking method.
     */
    @Nullable
    Object callUnlisted(String owner, String name, MethodType signature, Object... targetAndArguments) {
        Class<?> type = type(owner);
        try {
            return MethodHandles.publicLookup()
                    .in(type)
                    .findVirtual(type, name, signature)
                    .invokeWithArguments(targetAndArguments);
        } catch (NoSuchMethodException | IllegalAccessException e) {
            throw home.otherEdition(e);
        } catch (Throwable thrown) {
            Throwables.throwIfUnchecked(thrown);
            throw new IllegalStateException("a call into SWANS failed", thrown);
        }
    }

    Object create(String owner, List<Class<?>> parameters, @Nullable Object... arguments) {
        try {
            return type(owner)
                    .getConstructor(parameters.toArray(Class<?>[]::new))
                    .newInstance(arguments);
        } catch (NoSuchMethodException e) {
            throw home.otherEdition(e);
        } catch (ReflectiveOperationException e) {
            throw unchecked(e);
        }
    }

    Optional<Object> read(String owner, String name, @Nullable Object target) {
        try {
            return Optional.ofNullable(field(owner, name).get(target));
        } catch (ReflectiveOperationException e) {
            throw home.otherEdition(e);
        }
    }

    Object constant(String owner, String name) {
        return read(owner, name, null).orElseThrow();
    }

    void setStatic(String owner, String name, Object value) {
        try {
            field(owner, name).set(null, value);
        } catch (ReflectiveOperationException e) {
            throw home.otherEdition(e);
        }
    }

    private Field field(String owner, String name) throws NoSuchFieldException {
        Field field = type(owner).getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static RuntimeException unchecked(ReflectiveOperationException e) {
        if (e instanceof InvocationTargetException wrapper) {
            Throwables.throwIfUnchecked(wrapper.getTargetException());
        }
        return new IllegalStateException("a call into JiST failed", e);
    }
}
