package org.cobeam.swans.internal;

import java.io.File;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cobeam.core.Host;

/**
 * One instance of JiST in local mode, which runs one simulation at a time. It scrambles the events of one instant and
 * accepts times in the past, so a network reaches it through an {@link OrderedHost}.
 */
final class Jist implements Host, AutoCloseable {
    private static final String API = "jist.runtime.JistAPI_Impl";
    private static final String CONTROLLER = "jist.runtime.Controller";
    private static final String LOGGER = "org.apache.log4j.Logger";
    private static final String LEVEL = "org.apache.log4j.Level";

    private final JistLoader loader;
    private final Reflector runtime;
    private final Reflector.Call newController;
    private final Reflector.Call getTime;
    private final Reflector.Call runAt;

    Jist(JistHome home, List<Path> classPath, Map<String, byte[]> compiled) {
        loader = new JistLoader(home, classPath, compiled);
        runtime = new Reflector(home, loader);
        runtime.method(LOGGER, "setLevel", runtime.type(LEVEL))
                .run(runtime.method(LOGGER, "getRootLogger").get(null), runtime.constant(LEVEL, "OFF"));
        // Otherwise JiST runs ifconfig to find an address for a log line.
        runtime.setStatic("jist.runtime.Node", "localhost", InetAddress.getLoopbackAddress());
        newController = runtime.method(CONTROLLER, "newController", ClassLoader.class);
        getTime = runtime.method(API, "getTime");
        runAt = runtime.method(API, "runAt", Runnable.class, long.class);
    }

    JistLoader loader() {
        return loader;
    }

    @Override
    public long nowNs() {
        return (Long) getTime.get(null);
    }

    @Override
    public void schedule(long timeNs, Runnable event) {
        runAt.run(null, event, timeNs);
    }

    void endAt(long timeNs) {
        runtime.method(API, "endAt", long.class).run(null, timeNs);
    }

    /** Returns a reference to an entity, whose methods become events. */
    Object entity(Object target, Class<?> type) {
        return runtime.method(API, "proxy", Object.class, Class.class).get(null, target, type);
    }

    /**
     * Returns a fresh rewriter, in which SWANS and the driver start with fresh static fields.
     *
     * @param cache a private folder that saves later rewriters the work
     */
    Reflector newRewriter(Path cache) {
        String repository = "org.apache.bcel.util.Repository";
        String classPath = "org.apache.bcel.util.ClassPath";
        // The rewriter asks BCEL for the date of its own class file.
        Object ownClasses = runtime.create(
                classPath,
                List.of(String.class),
                runtime.home().classes().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        runtime.method("org.apache.bcel.Repository", "setRepository", runtime.type(repository))
                .run(
                        null,
                        runtime.method(
                                        "org.apache.bcel.util.SyntheticRepository",
                                        "getInstance",
                                        runtime.type(classPath))
                                .get(null, ownClasses));
        // JiST's own local finder closes standard output and error when it is garbage collected.
        Class<?> finder = runtime.type("jist.runtime.RemoteJist$ResourceFinderRemote");
        Object rewriter = runtime.create(
                "jist.runtime.Rewriter",
                List.of(String[].class, String.class, finder, PrintStream.class),
                null,
                cache.toString(),
                Proxy.newProxyInstance(loader, new Class<?>[] {finder}, this::findResource),
                null);
        return new Reflector(runtime.home(), (ClassLoader) rewriter);
    }

    /** Schedules a class's {@code main} at the present time. */
    void scheduleMain(String className, List<String> arguments) {
        runtime.method(API, "run", int.class, String.class, String[].class, Object.class)
                .run(
                        null,
                        runtime.constant("jist.runtime.JistAPI", "RUN_CLASS"),
                        className,
                        arguments.toArray(String[]::new),
                        null);
    }

    /** Starts a new simulation with no events, whose thread will have a given context class loader. */
    void begin(ClassLoader classes) {
        newController.run(null, classes);
    }

    /** Runs the simulation to its end on JiST's own thread, and returns what an event threw, if that ended it. */
    Optional<Throwable> run() {
        Object controller = runtime.method(CONTROLLER, "getActiveController").get(null);
        Thread thread = (Thread) runtime.read(CONTROLLER, "thread", controller).orElseThrow();
        runtime.method(CONTROLLER, "start").run(controller);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException("interrupted", new InterruptedIOException());
        }
        return Optional.ofNullable(
                        (Throwable) runtime.method(CONTROLLER, "reset").invoke(controller))
                .map(this::unwrap);
    }

    @Override
    public void close() {
        loader.close();
    }

    /** Answers with a file's bytes, or with a date of change that never outdates the cache. */
    private Object findResource(Object finder, Method method, Object[] arguments) {
        return method.getReturnType() == long.class
                ? (Object) 0L
                : ClassPath.read(loader, (String) arguments[0]).orElseThrow();
    }

    private Throwable unwrap(Throwable thrown) {
        String wrapper = "jist.runtime.JistException";
        Throwable inner = null;
        if (runtime.type(wrapper).isInstance(thrown)) {
            inner = (Throwable) runtime.method(wrapper, "getNested").invoke(thrown);
        } else if (thrown instanceof InvocationTargetException
                || thrown instanceof UndeclaredThrowableException
                || onlyWraps(thrown)) {
            inner = thrown.getCause();
        }
        return inner == null ? thrown : unwrap(inner);
    }

    /** SWANS passes an application's exception on in a bare RuntimeException. */
    private static boolean onlyWraps(Throwable thrown) {
        return thrown.getClass() == RuntimeException.class
                && String.valueOf(thrown.getCause()).equals(thrown.getMessage());
    }
}
