package org.cobeam.config.spi.plugin;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Kind;

/** Compiles one Java source file in memory, against Cobeam's own class path. */
public final class SourceCompiler {
    private static final int MOST_BYTES = 1 << 22;

    private SourceCompiler() {}

    /** Returns the class files by binary name. Compile errors are an {@link InputException} with their lines. */
    public static Map<String, byte[]> classFiles(Path file, List<Path> moreClassPath, String... moreOptions) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(file + ": compiling it needs a JDK, and this Java has no compiler; give a jar");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = new ArrayList<>(
                List.of("-parameters", "-g", "-proc:none", "-implicit:none", "-cp", classPath(moreClassPath)));
        options.addAll(List.of(moreOptions));
        try (Outputs outputs =
                new Outputs(compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8))) {
            if (!compiler.getTask(Writer.nullWriter(), outputs, diagnostics, options, null, List.of(new Input(file)))
                    .call()) {
                throw new InputException(diagnostics.getDiagnostics().stream()
                        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                        .map(error -> file + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                        .collect(Collectors.joining("\n")));
            }
            Map<String, byte[]> classes = new TreeMap<>();
            outputs.classes.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
            return classes;
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    static List<Class<?>> compile(Path file, ClassLoader parent) {
        Map<String, byte[]> classFiles = classFiles(file, List.of());
        Loader loader = new Loader(classFiles, parent);
        return classFiles.keySet().stream().<Class<?>>map(loader::own).toList();
    }

    /** Under Spark or another launcher, Cobeam's jar is not on the JVM's class path. */
    private static String classPath(List<Path> more) {
        List<String> entries = new ArrayList<>(List.of(System.getProperty("java.class.path")));
        CodeSource own = SourceCompiler.class.getProtectionDomain().getCodeSource();
        try {
            if (own != null && own.getLocation().getProtocol().equals("file")) {
                entries.add(Path.of(own.getLocation().toURI()).toString());
            }
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Cobeam's own location is not a path", e);
        }
        more.forEach(path -> entries.add(path.toString()));
        return String.join(File.pathSeparator, entries);
    }

    private static final class Input extends SimpleJavaFileObject {
        private final String text;

        Input(Path file) {
            super(file.toUri(), Kind.SOURCE);
            text = TextFiles.read(file, MOST_BYTES);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private static final class Outputs extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

        Outputs(JavaFileManager standard) {
            super(standard);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + classes.size() + ".class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                }
            };
        }
    }

    /** Prefers the file's classes to any of the same name on the class path, so that edits always count. */
    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classFiles;

        Loader(Map<String, byte[]> classFiles, ClassLoader parent) {
            super(parent);
            this.classFiles = classFiles;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return classFiles.containsKey(name) ? own(name) : super.loadClass(name, resolve);
        }

        synchronized Class<?> own(String name) {
            Class<?> loaded = findLoadedClass(name);
            byte[] bytes = Objects.requireNonNull(classFiles.get(name));
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
