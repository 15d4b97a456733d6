package org.cobeam.config.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cobeam.config.spi.text.Numeral;
import org.jspecify.annotations.Nullable;

/** A stream of rows under headings. */
public interface Rows extends Closeable {
    /** The fields of one row, and its place in the file, from 1. */
    record Line(long number, List<String> fields) {}

    /** Returns the headings, or none if the file has no header. */
    List<String> headings();

    /** Returns the next row, or null at the end. */
    @Nullable
    Line next() throws IOException;

    /** Returns what {@link Line#number} counts. */
    default String counted() {
        return "line";
    }

    /** Returns the header's place, or 0 if the headings stand nowhere in the file. */
    default long headerNumber() {
        return 0;
    }

    /** Returns the decimal mark to assume where the values prove none, or nothing if the format fixes it as a point. */
    default Optional<Numeral.Mark> likelyMark() {
        return Optional.empty();
    }

    /** Returns what a user should know about how the rows so far were read. */
    default List<String> remarks() {
        return List.of();
    }
}
