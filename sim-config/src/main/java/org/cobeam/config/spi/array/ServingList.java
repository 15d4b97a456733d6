package org.cobeam.config.spi.array;

import com.google.common.base.Splitter;
import com.google.common.io.ByteStreams;
import com.google.common.io.CharStreams;
import com.google.common.primitives.Doubles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;

/** The cell that serves each user of some channels, in each drop. */
public final class ServingList {
    private static final int LARGEST_TEXT_BYTES = 1 << 24;

    private final DropArray channels;
    private final String origin;
    private final int[][] rows;

    private ServingList(DropArray channels, String origin, int[][] rows) {
        this.channels = channels;
        this.origin = origin;
        this.rows = rows;
    }

    /** Reads a list such as {@code 0,0,1}, or else a file: such a list as text, or an array [user] or [drop, user]. */
    public static ServingList of(String listOrFile, DropArray channels) {
        if (listOrFile.matches("[-\\d\\s,;\\[\\]]*")) {
            return ofText("--serving", listOrFile, channels);
        }
        Path file = Path.of(listOrFile);
        try (InputStream in = TextFiles.openBytes(file)) {
            Optional<ArrayFile> arrays = ArrayFile.recognise(file, in);
            if (arrays.isEmpty()) {
                InputStream start = new BufferedInputStream(ByteStreams.limit(in, LARGEST_TEXT_BYTES));
                return ofText(listOrFile, CharStreams.toString(TextFiles.decode(file, start)), channels);
            }
            List<ArrayFile.Entry> entries = arrays.get().entries();
            return ofArray(
                    file, entries.size() == 1 ? entries.get(0) : arrays.get().get("serving"), channels);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Reads the array {@code serving} of the channels' own file, if it is an archive that has one. */
    public static Optional<ServingList> beside(Path file, DropArray channels) {
        if (channels instanceof CsvArray || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        return ArrayFile.open(file)
                .find("serving")
                .filter(entry -> !entry.complex())
                .map(entry -> ofArray(file, entry, channels));
    }

    private static ServingList ofText(String origin, String text, DropArray channels) {
        List<String> words =
                Splitter.onPattern("[\\s,;\\[\\]]+").omitEmptyStrings().splitToList(text);
        boolean header = !words.isEmpty() && words.get(0).matches("(?i)cell|serving");
        double[] cells = words.stream()
                .skip(header ? 1 : 0)
                .mapToDouble(word -> Optional.ofNullable(Doubles.tryParse(word))
                        .orElseThrow(() ->
                                new InputException(origin + ": " + Names.quote(word) + " is not a cell's number")))
                .toArray();
        return new ServingList(channels, origin, new int[][] {row(origin, cells.length, i -> cells[i], channels)});
    }

    private static ServingList ofArray(Path file, ArrayFile.Entry entry, DropArray channels) {
        NumericArray array = entry.read();
        String origin = ArrayFile.label(file, entry.name());
        int users = channels.shape().get(2);
        if (entry.complex() || array.shape().size() > 2) {
            throw array.error("a serving list must be real, and [user] or [drop, user]; this is " + array.shape());
        }
        if (array.size() == users || array.shape().size() < 2) {
            return new ServingList(channels, origin, new int[][] {row(origin, array.size(), array::re, channels)});
        }
        if (!channels.suits(array.length(0))) {
            throw array.error("has the shape " + array.shape() + ", but the channels' [drop, user] is "
                    + List.of(channels.namedDrops(), users));
        }
        int[][] rows = new int[array.length(0)][];
        Arrays.setAll(rows, drop -> row(origin, array.length(1), user -> array.at(drop, user), channels));
        return new ServingList(channels, origin, rows);
    }

    private static int[] row(String origin, long length, IntToDoubleFunction values, DropArray channels) {
        int cells = channels.shape().get(1);
        int users = channels.shape().get(2);
        if (length != users) {
            throw new InputException(
                    origin + ": names the cells of " + length + " users, but the channels have " + users);
        }
        int[] row = new int[users];
        for (int user = 0; user < users; user++) {
            double cell = values.applyAsDouble(user);
            row[user] = (int) cell;
            if (row[user] != cell || cell < 0 || cell >= cells) {
                throw new InputException(origin + ": user " + user + " has the cell "
                        + (row[user] == cell ? Integer.toString(row[user]) : Double.toString(cell))
                        + ", but cells run from 0 to " + (cells - 1));
            }
        }
        return row;
    }

    /** Returns each user's cell in a drop. */
    public int[] drop(int drop) {
        return rows[channels.rowOf(drop, rows.length)].clone();
    }

    /** Names the option or the file that gave the list. */
    public String origin() {
        return origin;
    }
}
