package org.cobeam.swans.internal;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.work.Driver;
import org.cobeam.core.InputException;

/** Offers SWANS drivers to {@code cobeam swans}. */
public final class SwansProvider implements Driver.Provider {
    @Override
    public Driver open(String home, List<Path> classPath, List<String> command, Consumer<String> notes) {
        JistHome found = JistHome.find(home);
        for (Path entry : classPath) {
            if (!Files.exists(entry)) {
                throw new InputException("--classpath: there is no folder or jar " + entry);
            }
        }
        return new SwansDriver(found, classPath, command, notes);
    }

    @Override
    public List<Path> compileClassPath(String home) {
        try {
            Path own = Path.of(SwansProvider.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Stream.concat(Stream.of(own), JistHome.find(home).classPath().stream())
                    .toList();
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Cobeam's own location is not a path", e);
        }
    }
}
