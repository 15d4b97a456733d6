package org.cobeam.scenario.internal.config;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Kind;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Plugin;
import org.cobeam.scenario.internal.Registration;
import org.cobeam.scenario.internal.io.Names;

/**
 * The content of a {@link Catalog}.
 *
 * @param pluginFiles the jars and source files that were added, in order
 * @param fingerprint SHA-256 over the code of everything that is not built in; empty if there is none
 * @param portable false if Java code added a component that another JVM would not find
 */
public record Offers(List<Offer> all, List<Path> pluginFiles, String fingerprint, boolean portable) {
    /** Opens a catalog. */
    public static Offers of(Catalog catalog) {
        return ((Handle<Offers>) catalog).content();
    }

    /** Collects the components of every {@link Plugin} on the class path. */
    public static Offers onClassPath() {
        List<Plugin> plugins = new ArrayList<>();
        ServiceLoader.load(Plugin.class, Plugin.class.getClassLoader()).forEach(plugins::add);
        List<Offer> offers = registeredBy(plugins);
        Offers found = new Offers(List.of(), List.of(), "", true).plus(offers);
        for (Offer offer : offers) {
            if (!offer.type().getName().startsWith("org.cobeam.")) {
                found = found.hashing(classBytes(offer.type()));
            }
        }
        return found;
    }

    /** Runs plugins through Guice and returns what they register. */
    public static List<Offer> registeredBy(List<Plugin> plugins) {
        try {
            return Guice.createInjector(binder -> {
                        Multibinder.newSetBinder(binder, Registration.class);
                        plugins.forEach(binder::install);
                    })
                    .getInstance(com.google.inject.Key.get(new TypeLiteral<Set<Registration>>() {}))
                    .stream()
                    .map(registration -> Offer.of(registration.component()))
                    .toList();
        } catch (CreationException e) {
            throw new InputException("a plugin failed to set itself up: "
                    + e.getErrorMessages().iterator().next().getMessage());
        }
    }

    /** Adds the components of a jar or a source file. */
    public Offers plusFile(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        if (pluginFiles.contains(absolute)) {
            return this;
        }
        byte[] bytes = PluginFiles.bytes(file);
        List<Offer> offers = PluginFiles.load(file);
        try {
            offers.forEach(Offer::keys);
            List<Path> files =
                    Stream.concat(pluginFiles.stream(), Stream.of(absolute)).toList();
            return new Offers(all, files, fingerprint, portable).plus(offers).hashing(bytes);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage());
        }
    }

    /** Adds components that Java code supplied. */
    public Offers plusCode(List<Offer> offers) {
        Offers more = new Offers(all, pluginFiles, fingerprint, false).plus(offers);
        for (Offer offer : offers) {
            more = more.hashing(classBytes(
                    offer.supplier() == null ? offer.type() : offer.supplier().getClass()));
        }
        return more;
    }

    /** Returns the components of a kind, in the order of registration. */
    public List<Offer> ofKind(Class<?> kind) {
        return all.stream().filter(offer -> kind.isAssignableFrom(offer.type())).toList();
    }

    /** Returns a kind's name in messages. */
    public static String nameOf(Class<?> kind) {
        return kind.getAnnotation(Kind.class).value();
    }

    private Offers plus(List<Offer> offers) {
        List<Offer> merged = new ArrayList<>(all);
        for (Offer offer : offers) {
            if (merged.contains(offer)) {
                continue;
            }
            for (Class<?> kind : offer.kinds()) {
                for (Offer other : merged) {
                    if (kind.isAssignableFrom(other.type())
                            && Names.fold(other.name()).equals(Names.fold(offer.name()))) {
                        throw new InputException("there is already a " + nameOf(kind) + " named '" + other.name()
                                + "'; give " + offer.type().getName() + " another name");
                    }
                }
            }
            merged.add(offer);
        }
        return new Offers(List.copyOf(merged), pluginFiles, fingerprint, portable);
    }

    private Offers hashing(byte[] code) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(fingerprint.getBytes(StandardCharsets.UTF_8));
            return new Offers(all, pluginFiles, HexFormat.of().formatHex(digest.digest(code)), portable);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** A lambda has no class file: its body is in the class that declares it. */
    private static byte[] classBytes(Class<?> type) {
        String name = type.getName().replaceFirst("\\$\\$Lambda.*", "");
        try (InputStream in = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
            return in == null ? name.getBytes(StandardCharsets.UTF_8) : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
