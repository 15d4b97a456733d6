package org.cobeam.swans.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds one private instance of JiST, which keeps its whole state in static fields. To that instance it is the system
 * class loader: the parent of its rewriter, and the source of every class file that the rewriter reads.
 *
 * <p>As a predicate, it tells the rewriter which classes to leave alone.
 */
final class JistLoader extends ClassLoader implements Predicate<String>, AutoCloseable {
    private static final String BCEL = "org.apache.bcel.";
    private static final List<String> RUNTIME = List.of("jist.runtime.", "org.apache.log4j.", "jargs.", BCEL);
    /** Never rewritten, even if a driver's class path holds them too. */
    private static final List<String> SHARED =
            List.of("java.", "javax.", "jdk.", "sun.", "com.sun.", "org.cobeam.swans.");

    private final ClassPath files;
    private final Map<String, byte[]> compiled;
    private final Map<String, Boolean> rewritable = new ConcurrentHashMap<>();
    private final Map<String, byte[]> served = new TreeMap<>();
    private @Nullable DriverRun run;

    /**
     * Loads JiST for a driver.
     *
     * @param classPath the driver's folders and jars; they come first, so that they can replace a class of SWANS
     * @param compiled the classes of the driver's source file, by binary name
     */
    JistLoader(JistHome home, List<Path> classPath, Map<String, byte[]> compiled) {
        super("jist", JistLoader.class.getClassLoader());
        files = new ClassPath(
                Stream.concat(classPath.stream(), home.classPath().stream()).toList());
        this.compiled = compiled;
        served.putAll(compiled);
    }

    /** Returns the run of a driver that is under way. */
    @Nullable
    DriverRun run() {
        return run;
    }

    void setRun(@Nullable DriverRun current) {
        run = current;
    }

    /** Returns the class file of a class that the rewriter would load, as it was compiled. */
    Optional<byte[]> simulationClass(String name) {
        return test(name)
                ? Optional.empty()
                : Optional.ofNullable(compiled.get(name)).or(() -> files.read(ClassPath.fileOf(name)));
    }

    /** Returns the source file's classes and all others that the rewriter has read so far, in the order of their names. */
    Collection<byte[]> served() {
        return served.values();
    }

    @Override
    public boolean test(String name) {
        return !rewritable.computeIfAbsent(
                name,
                key -> !within(RUNTIME, name)
                        && !within(SHARED, name)
                        && (compiled.containsKey(name) || files.has(ClassPath.fileOf(name))));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!within(RUNTIME, name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            byte[] original = fixedClass(name).orElseThrow(() -> new ClassNotFoundException(name));
            byte[] bytes = RuntimePatch.apply(name, original);
            return defineClass(name, bytes, 0, bytes.length);
        }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String file) {
        if (!file.endsWith(".class")) {
            return super.getResourceAsStream(file);
        }
        String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
        Optional<byte[]> simulated = simulationClass(name);
        simulated.ifPresent(bytes -> served.put(name, bytes));
        return new ByteArrayInputStream(simulated
                .map(bytes -> Halt.guard(() -> Downgrade.apply(name, bytes)))
                .orElseGet(() -> outline(name)));
    }

    @Override
    protected @Nullable URL findResource(String file) {
        return files.find(file);
    }

    @Override
    public void close() {
        files.close();
    }

    /**
     * The rewriter looks up every class that any method names, even in code that never runs, and SWANS names some that
     * have left the JDK. An empty class lets it go on; code that does need the class fails when it is reached.
     */
    private byte[] outline(String name) {
        return fixedClass(name).map(Outline::of).orElseGet(() -> Outline.empty(name));
    }

    private Optional<byte[]> fixedClass(String name) {
        String file = ClassPath.fileOf(name);
        return within(RUNTIME, name) && !name.startsWith(BCEL) ? files.read(file) : ClassPath.read(getParent(), file);
    }

    private static boolean within(List<String> prefixes, String name) {
        return prefixes.stream().anyMatch(name::startsWith);
    }
}
