package org.cobeam.config.internal.yaml;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a value was written.
 *
 * @param line from 1; 0 where lines mean nothing, as on the command line
 * @param folders where relative paths are looked for, in order
 * @param user false for presets and declared defaults
 */
public record Origin(String source, int line, List<Path> folders, boolean user) {
    public static Origin builtIn(String source) {
        return new Origin(source, 0, List.of(), false);
    }

    /** Moves to a line, if this source has lines. */
    public Origin at(int newLine) {
        return line == 0 ? this : new Origin(source, newLine, folders, user);
    }

    public String place() {
        return line == 0 ? source : source + ":" + line;
    }
}
