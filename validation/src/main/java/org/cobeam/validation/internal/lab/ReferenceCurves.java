package org.cobeam.validation.internal.lab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Others' results from the class path: lines of a name, a colon and numbers, and comments after {@code #}. */
public final class ReferenceCurves {
    private final Map<String, double[]> rows;

    public ReferenceCurves(Class<?> owner, String file) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
            rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .collect(Collectors.toMap(
                            row -> row[0],
                            row -> Stream.of(row[1].split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double[] row(String name) {
        return Objects.requireNonNull(rows.get(name), name);
    }
}
