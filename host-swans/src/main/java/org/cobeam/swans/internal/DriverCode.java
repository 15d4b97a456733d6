package org.cobeam.swans.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cobeam.config.spi.plugin.SourceCompiler;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A driver as the user named it.
 *
 * @param compiled the classes of its source file by binary name; none if it was named as a class
 */
record DriverCode(String mainClass, Map<String, byte[]> compiled) {
    /** Takes a class name as it is, and compiles a source file. */
    static DriverCode of(String driver, List<Path> classPath) {
        if (!driver.endsWith(".java")) {
            return new DriverCode(driver, Map.of());
        }
        Path file = Path.of(driver);
        // JiST's folder holds sources beside its classes, and javac would otherwise prefer any that look newer.
        Map<String, byte[]> classes = SourceCompiler.classFiles(file, classPath, "--release", "8", "-sourcepath", "");
        List<String> mains = classes.entrySet().stream()
                .filter(entry -> !entry.getKey().contains("$") && hasMain(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        String ending = "." + String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
        return mains.stream()
                .filter(name -> mains.size() == 1 || ("." + name).endsWith(ending))
                .findFirst()
                .map(name -> new DriverCode(name, classes))
                .orElseThrow(() -> new InputException(file + ": "
                        + (mains.isEmpty()
                                ? "no top-level class has a public static void main(String[])"
                                : "several classes have a main method; name the file after the driver")));
    }

    /** Checks what JiST would only print, before it goes on as if all were well. */
    void check(JistLoader loader) {
        byte[] classFile = loader.simulationClass(mainClass)
                .orElseThrow(() -> new InputException("there is no driver class " + Names.quote(mainClass)
                        + "; give a class's full name and its --classpath, or a .java file"));
        String actual = Downgrade.reader(mainClass, classFile).getClassName().replace('/', '.');
        if (!actual.equals(mainClass)) {
            throw new InputException("the driver's full name is " + actual + ", not " + mainClass
                    + "; --classpath takes the folder in which its package starts");
        }
        if (!hasMain(mainClass, classFile)) {
            throw new InputException(mainClass + " has no public static void main(String[])");
        }
    }

    private static boolean hasMain(String className, byte[] classFile) {
        MainFinder finder = new MainFinder();
        Downgrade.reader(className, classFile).accept(finder, 0);
        return finder.found;
    }

    private static final class MainFinder extends ClassVisitor {
        private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

        boolean found;

        MainFinder() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            found |= name.equals("main")
                    && descriptor.equals("([Ljava/lang/String;)V")
                    && (access & PUBLIC_STATIC) == PUBLIC_STATIC;
            return null;
        }
    }
}
