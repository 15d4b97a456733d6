package org.cobeam.examples.release;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.Invokable;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the public classes on the class path. What mentions an internal or spi type is not promised. */
final class PublicClasses {
    private static final Pattern UNPROMISED = Pattern.compile("org\\.cobeam\\.([\\w.]+\\.)?(internal|spi)\\.");

    /** Users call these and never implement them, so they may gain abstract methods. */
    private static final Set<String> IMPLEMENTED_BY_COBEAM_ALONE = Set.of(
            "org.cobeam.core.PacketPort",
            "org.cobeam.core.config.Choice",
            "org.cobeam.mac.Allocation",
            "org.cobeam.mac.AttachedUser",
            "org.cobeam.mac.CellState",
            "org.cobeam.mac.ClusterPlan",
            "org.cobeam.mac.ClusterState",
            "org.cobeam.mac.Exchange",
            "org.cobeam.mac.Message",
            "org.cobeam.mac.MessageWriter",
            "org.cobeam.mac.SchemeSetup",
            "org.cobeam.mac.UserReport",
            "org.cobeam.mac.UserState",
            "org.cobeam.phy.Beams",
            "org.cobeam.phy.LocalView",
            "org.cobeam.scenario.Network",
            "org.cobeam.scenario.propagation.RadioPath",
            "org.cobeam.scenario.traffic.Flow");

    private final Surface surface = new Surface();

    private PublicClasses() {}

    static Surface describe() throws IOException, ReflectiveOperationException {
        PublicClasses classes = new PublicClasses();
        ClassPath path = ClassPath.from(PublicClasses.class.getClassLoader());
        for (ClassPath.ClassInfo info : path.getTopLevelClassesRecursive("org.cobeam")) {
            boolean commandLine = info.getPackageName().startsWith("org.cobeam.cli");
            if ((commandLine ? info.getName().equals("org.cobeam.cli.Main") : isPromised(info.getName()))
                    && !info.url().getPath().contains("/test-classes/")) {
                classes.addType(info.load());
            }
        }
        return classes.surface;
    }

    private static boolean isPromised(String text) {
        return !UNPROMISED.matcher(text).find();
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors())
                                .anyMatch(made -> (made.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    private static boolean isReachable(Member member, Class<?> type) {
        int modifiers = member.getModifiers();
        return !member.isSynthetic()
                && (Modifier.isPublic(modifiers) || (Modifier.isProtected(modifiers) && isExtensible(type)));
    }

    private void addType(Class<?> type) throws IllegalAccessException {
        if ((type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0) {
            return;
        }
        String name = type.getName();
        String kind = type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : "class";
        surface.add(name, (type.isEnum() ? "enum" : kind) + variables(type.getTypeParameters()));
        surface.addIf(Modifier.isPublic(type.getModifiers()), name, "public");
        surface.addIf(isExtensible(type), name, "extensible");
        surface.addIf(!Modifier.isAbstract(type.getModifiers()), name, "concrete");
        if (type.isAnnotationPresent(Retention.class)) {
            surface.add(
                    name, "retained to " + type.getAnnotation(Retention.class).value());
        }
        if (type.isAnnotationPresent(Target.class)) {
            Stream.of(type.getAnnotation(Target.class).value()).forEach(place -> surface.add(name, "marks " + place));
        }
        for (TypeToken<?> parent : TypeToken.of(type).getTypes()) {
            boolean implied = List.of(type, Object.class, Record.class).contains(parent.getRawType());
            boolean visible = Modifier.isPublic(parent.getRawType().getModifiers()) && isPromised(parent.toString());
            surface.addIf(visible && !implied, name, "is a " + parent);
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isReachable(constructor, type) && isPromised(constructor.toGenericString())) {
                addCallable(name + ".new", Invokable.from(constructor));
            }
        }
        addMethods(type);
        addFields(type);
        for (Class<?> nested : type.getDeclaredClasses()) {
            addType(nested);
        }
    }

    /** Counts inherited methods too, so that one may move up. */
    private void addMethods(Class<?> type) {
        Stream<Method> inherited = Stream.<Class<?>>iterate(type, parent -> parent != null, Class::getSuperclass)
                .flatMap(parent -> Stream.of(parent.getDeclaredMethods()));
        Set<String> seen = new HashSet<>(List.of("toString[]", "hashCode[]", "equals[class java.lang.Object]"));
        for (Method method :
                Stream.concat(Stream.of(type.getMethods()), inherited).toList()) {
            if (!isReachable(method, type) || !seen.add(method.getName() + List.of(method.getParameterTypes()))) {
                continue;
            }
            Invokable<?, ?> callable = TypeToken.of(type).method(method);
            boolean owed = callable.isAbstract()
                    && isExtensible(type)
                    && !(type.isAnnotation() && method.getDeclaringClass() != type)
                    && method.getDefaultValue() == null
                    && !IMPLEMENTED_BY_COBEAM_ALONE.contains(type.getName());
            surface.addIf(owed, type.getName(), Breaks.NEEDS + method.getName() + parameters(callable));
            boolean ofTheJdk = method.getDeclaringClass().getName().startsWith("java.");
            if (ofTheJdk || !isPromised(method.toGenericString())) {
                continue;
            }
            String name = addCallable(type.getName() + "." + method.getName(), callable);
            surface.add(
                    name,
                    "returns " + callable.getReturnType().getType().getTypeName()
                            + variables(method.getTypeParameters()));
            boolean nullable = method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
            surface.addIf(!nullable && !method.getReturnType().isPrimitive(), name, "never null");
            surface.add(name, callable.isStatic() ? "static" : "of an instance");
            surface.addIf(isExtensible(type) && callable.isOverridable(), name, "overridable");
            // An override cannot narrow access, so a protected method must not become public.
            surface.addIf(callable.isProtected() && callable.isOverridable(), name, "protected");
            if (method.getDefaultValue() != null) {
                surface.add(name, "defaults to " + Arrays.deepToString(new Object[] {method.getDefaultValue()}));
            }
        }
    }

    private String addCallable(String prefix, Invokable<?, ?> callable) {
        String name = prefix + parameters(callable);
        List<String> checked = callable.getExceptionTypes().stream()
                .filter(thrown -> !thrown.isSubtypeOf(RuntimeException.class) && !thrown.isSubtypeOf(Error.class))
                .map(TypeToken::toString)
                .sorted()
                .toList();
        surface.add(name, "throws " + checked);
        surface.addIf(callable.isPublic(), name, "public");
        surface.addIf(callable.isVarArgs(), name, "varargs");
        return name;
    }

    private void addFields(Class<?> type) throws IllegalAccessException {
        for (Field field : Stream.concat(Stream.of(type.getFields()), Stream.of(type.getDeclaredFields()))
                .toList()) {
            if (isReachable(field, type) && isPromised(field.toGenericString())) {
                String name = type.getName() + "." + field.getName();
                int modifiers = field.getModifiers();
                surface.add(name, "holds " + field.getGenericType().getTypeName());
                surface.add(name, Modifier.isStatic(modifiers) ? "static" : "of an instance");
                surface.addIf(Modifier.isPublic(modifiers), name, "public");
                surface.addIf(!Modifier.isFinal(modifiers), name, "writable");
                // The compiler copies such a value into users' classes.
                if (Modifier.isStatic(modifiers)
                        && (field.getType().isPrimitive() || field.getType() == String.class)) {
                    field.setAccessible(true);
                    surface.add(name, "equals " + field.get(null));
                }
            }
        }
    }

    private static String parameters(Invokable<?, ?> callable) {
        return callable.getParameters().stream()
                .map(parameter -> parameter.getType().getType().getTypeName())
                .collect(joining(", ", "(", ")"));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Stream.of(variables)
                .map(variable -> " for " + variable + " extends "
                        + Stream.of(variable.getBounds()).map(Type::getTypeName).collect(joining(" & ")))
                .collect(joining());
    }
}
