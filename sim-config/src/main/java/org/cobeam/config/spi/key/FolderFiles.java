package org.cobeam.config.spi.key;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.TextFiles;

/** Lists the files of an input folder. Others in it, such as a scenario's own results, are no input. */
public final class FolderFiles {
    private FolderFiles() {}

    /**
     * Returns the files that match, in the order of their paths.
     *
     * @param patterns separated by spaces; each is a regular expression for a file's name, after any subfolders and slashes
     */
    public static List<Path> matching(Path folder, String patterns) {
        Set<Path> found = new TreeSet<>(Comparator.comparing(file -> nameIn(folder, file)));
        for (String pattern : Splitter.on(' ').split(patterns)) {
            int slash = pattern.lastIndexOf('/');
            Path parent = folder.resolve(pattern.substring(0, slash + 1));
            Pattern name = Pattern.compile(pattern.substring(slash + 1));
            if (Files.isDirectory(parent)) {
                try (Stream<Path> files = Files.list(parent)) {
                    files.filter(file -> name.matcher(nameIn(parent, file)).matches() && Files.isRegularFile(file))
                            .forEach(found::add);
                } catch (IOException e) {
                    throw TextFiles.unreadable(parent, e);
                }
            }
        }
        return List.copyOf(found);
    }

    /** Returns a file's path inside a folder, spelt alike on every system. */
    public static String nameIn(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }
}
