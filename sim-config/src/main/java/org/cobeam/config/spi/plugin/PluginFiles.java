package org.cobeam.config.spi.plugin;

import com.google.inject.Module;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;

/** Finds the components in a jar or in a Java source file. */
public final class PluginFiles {

    private static final String COMPONENT_DESCRIPTOR = Component.class.descriptorString();

    private PluginFiles() {}

    public static byte[] bytes(Path file) {
        try (InputStream in = TextFiles.openBytes(file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Takes what the file's plugin classes contribute or, if it has none, its {@link Component} classes. */
    static Contribution load(Path file, Class<? extends Module> pluginType) {
        try {
            boolean source = file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
            return contribution(
                    file,
                    source ? SourceCompiler.compile(file, pluginType.getClassLoader()) : classesOfJar(file, pluginType),
                    pluginType);
        } catch (ZipException e) {
            throw new InputException(file + ": a plugin must be a jar or a .java file");
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new InputException(file + ": cannot be loaded: " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static Contribution contribution(Path file, List<Class<?>> classes, Class<? extends Module> pluginType)
            throws ReflectiveOperationException {
        List<Module> plugins = new ArrayList<>();
        for (Class<?> type : classes) {
            if (pluginType.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
                Constructor<? extends Module> constructor =
                        type.asSubclass(pluginType).getDeclaredConstructor();
                constructor.setAccessible(true);
                plugins.add(constructor.newInstance());
            }
        }
        try {
            Contribution offers = plugins.isEmpty()
                    ? new Contribution(
                            classes.stream()
                                    .filter(type -> type.isAnnotationPresent(Component.class))
                                    .map(Offer::of)
                                    .toList(),
                            List.of())
                    : Contribution.of(plugins);
            if (offers.isEmpty()) {
                throw new InputException("offers nothing; annotate a class with @Component(name = ..., help = ...)");
            }
            return offers;
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage());
        }
    }

    /** The loader stays open, since components load further classes for as long as they run. */
    private static List<Class<?>> classesOfJar(Path file, Class<?> pluginType)
            throws IOException, ClassNotFoundException {
        List<String> names = new ArrayList<>();
        try (ZipFile jar = new ZipFile(file.toFile())) {
            ZipEntry services = jar.getEntry("META-INF/services/" + pluginType.getName());
            if (services != null) {
                text(jar, services)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(names::add);
            } else {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    String name = entry.getName();
                    if (name.endsWith(".class")
                            && !name.contains("-")
                            && text(jar, entry).contains(COMPONENT_DESCRIPTOR)) {
                        names.add(name.replaceFirst("\\.class$", "").replace('/', '.'));
                    }
                }
            }
        }
        ClassLoader loader = new URLClassLoader(new URL[] {file.toUri().toURL()}, pluginType.getClassLoader());
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            classes.add(loader.loadClass(name));
        }
        return classes;
    }

    private static String text(ZipFile jar, ZipEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
