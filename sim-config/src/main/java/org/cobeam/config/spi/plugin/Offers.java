package org.cobeam.config.spi.plugin;

import com.google.inject.Module;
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
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Kind;

/**
 * The components that scenarios can name, and the plugins that replace seams.
 *
 * @param pluginType the class that plugins extend; its name is that of their service file
 * @param replacers the plugins that bind a {@link org.cobeam.core.spi.Seam}
 * @param pluginFiles the jars and source files that were added, in order
 * @param fingerprint SHA-256 over the code of everything that is not built in; empty if there is none
 * @param portable false if Java code added a component that another JVM would not find
 */
public record Offers(
        Class<? extends Module> pluginType,
        List<Offer> all,
        List<Module> replacers,
        List<Path> pluginFiles,
        String fingerprint,
        boolean portable) {
    /** Collects what every plugin on the class path contributes. */
    public static Offers onClassPath(Class<? extends Module> pluginType) {
        List<Module> plugins = new ArrayList<>();
        ServiceLoader.load(pluginType, pluginType.getClassLoader()).forEach(plugins::add);
        Contribution contribution = Contribution.of(plugins);
        Offers found = new Offers(pluginType, List.of(), List.of(), List.of(), "", true).plus(contribution);
        for (Class<?> type : contribution.code()) {
            if (!type.getName().startsWith("org.cobeam.")) {
                found = found.hashing(classBytes(type));
            }
        }
        return found;
    }

    /** Adds the components of a jar or a source file. */
    public Offers plusFile(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        if (pluginFiles.contains(absolute)) {
            return this;
        }
        byte[] bytes = PluginFiles.bytes(file);
        Contribution contribution = PluginFiles.load(file, pluginType);
        try {
            contribution.offers().forEach(Offer::keys);
            List<Path> files =
                    Stream.concat(pluginFiles.stream(), Stream.of(absolute)).toList();
            return new Offers(pluginType, all, replacers, files, fingerprint, portable)
                    .plus(contribution)
                    .hashing(bytes);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage());
        }
    }

    /** Adds components that Java code supplied. */
    public Offers plusCode(Contribution contribution) {
        Offers more = new Offers(pluginType, all, replacers, pluginFiles, fingerprint, false).plus(contribution);
        for (Class<?> type : contribution.code()) {
            more = more.hashing(classBytes(type));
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

    private Offers plus(Contribution contribution) {
        List<Offer> merged = new ArrayList<>(all);
        for (Offer offer : contribution.offers()) {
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
        List<Module> allReplacers = Stream.concat(replacers.stream(), contribution.replacers().stream())
                .toList();
        Contribution.requireOneForEachSeam(allReplacers);
        return new Offers(pluginType, List.copyOf(merged), allReplacers, pluginFiles, fingerprint, portable);
    }

    private Offers hashing(byte[] code) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(fingerprint.getBytes(StandardCharsets.UTF_8));
            return new Offers(
                    pluginType, all, replacers, pluginFiles, HexFormat.of().formatHex(digest.digest(code)), portable);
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
