package org.cobeam.campaign.internal.store;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.cobeam.core.InputException;

/** A table in the one CSV dialect of all result files: UTF-8, commas, line feeds, a header, and no comments. */
public final class CsvFile implements Closeable {
    private static final CSVFormat READ =
            CSVFormat.RFC4180.builder().setHeader().setSkipHeaderRecord(true).get();
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");
    /** What a spreadsheet would run as a formula, less signed quantities such as {@code -5 dB}. */
    private static final Pattern FORMULA =
            Pattern.compile("(?![-+][\\d.]+(?:[eE][-+]?\\d+)? ?[\\p{L}/%]*\\z)'*\\s*[-+=@\t\r]");

    private final PendingFile file;
    private final Writer out;
    /** The texts are a few labels and names, each repeated in many rows. */
    private final Map<String, String> escaped = new HashMap<>();

    private boolean inRow;

    public CsvFile(Path target) throws IOException {
        file = new PendingFile(target);
        out = new BufferedWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8));
    }

    /** Adds a cell of text. A leading apostrophe keeps a would-be formula text in a spreadsheet. */
    public CsvFile text(String text) throws IOException {
        return cell(escaped.computeIfAbsent(text, CsvFile::escape));
    }

    private static String escape(String text) {
        String safe = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(safe).find() ? QUOTED.format(safe) : safe;
    }

    public CsvFile texts(Collection<String> texts) throws IOException {
        for (String text : texts) {
            text(text);
        }
        return this;
    }

    public CsvFile number(double value) throws IOException {
        return cell(Numbers.text(value));
    }

    public CsvFile whole(long value) throws IOException {
        return cell(Long.toString(value));
    }

    private CsvFile cell(String text) throws IOException {
        if (inRow) {
            out.write(',');
        }
        out.write(text);
        inRow = true;
        return this;
    }

    public void endRow() throws IOException {
        out.write('\n');
        inRow = false;
    }

    public void commit() throws IOException {
        out.flush();
        file.commit();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Reads a table whose rows are few enough to hold; a file that is not there has none. */
    public static <T> List<T> read(Path file, Function<Line, T> parser) throws IOException {
        if (!Files.exists(file)) {
            return List.of();
        }
        try (Reader in = Files.newBufferedReader(file);
                CSVParser rows = READ.parse(in)) {
            return rows.stream().map(Line::new).map(parser).toList();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | UncheckedIOException e) {
            throw new InputException(file + " is damaged: " + e.getMessage());
        }
    }

    /** One row as it was read. */
    public record Line(CSVRecord cells) {
        public String text(String column) {
            return unguard(cells.get(column));
        }

        public boolean has(String column) {
            return cells.isMapped(column);
        }

        public double number(String column) {
            return Numbers.parse(cells.get(column));
        }

        /** Returns the first cells, which hold the values of the swept keys. */
        public List<String> leading(int count) {
            return IntStream.range(0, count)
                    .mapToObj(i -> unguard(cells.get(i)))
                    .toList();
        }

        private static String unguard(String cell) {
            return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
        }
    }
}
