package org.cobeam.campaign.spi.work;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** A user's program for another simulator. It hosts each drop, and sends its own traffic through it. */
public interface Driver extends Workload.PacketHost, Closeable {
    /**
     * Runs the program until it names its scenario file. A program that names none has run to its end, and there is
     * nothing more to do.
     */
    Optional<Path> runToScenario();

    /** Returns the program's name and arguments. */
    String description();

    /** Returns a hash of the program's code and arguments, once {@link #runToScenario} has returned. */
    String sha256();

    /** Loads drivers, as a {@link ServiceLoader} service. An empty {@code home} leaves it to the environment. */
    interface Provider {
        /**
         * Loads a program, which does not run yet.
         *
         * @param command a class name or a source file, and then its arguments
         * @param notes takes remarks for the user
         */
        Driver open(String home, List<Path> classPath, List<String> command, Consumer<String> notes);

        /** Returns the class path that a driver is compiled against. */
        List<Path> compileClassPath(String home);
    }
}
