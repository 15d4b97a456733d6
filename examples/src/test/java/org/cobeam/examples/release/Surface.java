package org.cobeam.examples.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The things that programs can rely on, each with its traits. A line of its file reads {@code name | trait | trait}. */
record Surface(SortedMap<String, SortedSet<String>> traitsByName) {
    Surface() {
        this(new TreeMap<>());
    }

    static Surface parse(List<String> lines) {
        Surface surface = new Surface();
        for (String line : lines) {
            List<String> parts = List.of(line.split(" \\| "));
            surface.add(parts.get(0), parts.subList(1, parts.size()).toArray(String[]::new));
        }
        return surface;
    }

    void add(String name, String... traits) {
        traitsByName.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(List.of(traits));
    }

    void addIf(boolean holds, String name, String trait) {
        if (holds) {
            add(name, trait);
        }
    }

    /** Never overwrites, because a release's record is final. */
    void write(Path file) throws IOException {
        List<String> lines = traitsByName.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue().isEmpty() ? "" : " | ")
                        + String.join(" | ", entry.getValue()))
                .toList();
        Files.write(file, lines, StandardOpenOption.CREATE_NEW);
    }
}
