package org.cobeam.phy.spi.sums;

import java.util.Set;

/**
 * Finds out whether the JDK's incubating Vector API can be used.
 *
 * <p>{@code --add-modules jdk.incubator.vector} makes it available, but prints a warning at every start. The launchers pass
 * {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED} instead, which lets the module be loaded when it is needed,
 * and silently. With neither flag, or with no such module, the scalar code runs.
 */
final class VectorApi {
    private static final String MODULE = "jdk.incubator.vector";

    private static final Set<String> PROCESSORS = Set.of("amd64", "x86_64", "aarch64");

    static final RowSums SUMS = load("VectorSums", RowSums.class, new ScalarSums());
    static final FloatRowSums FLOAT_SUMS = load("VectorFloatSums", FloatRowSums.class, new ScalarFloatSums());

    private VectorApi() {}

    private static <T> T load(String name, Class<T> type, T scalar) {
        // Without the optimising compiler, or on a processor that it has no vector code for, the API is a hundred times
        // slower.
        String vm = System.getProperty("java.vm.name", "") + " " + System.getProperty("java.vm.info", "");
        if (!vm.contains("Server VM mixed mode")
                || vm.contains("emulated-client")
                || !PROCESSORS.contains(System.getProperty("os.arch", ""))) {
            return scalar;
        }
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Class.forName(VectorApi.class.getPackageName() + "." + name)
                    .asSubclass(type)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return scalar;
        }
    }
}
