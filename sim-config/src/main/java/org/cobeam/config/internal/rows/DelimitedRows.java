package org.cobeam.config.internal.rows;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** CSV and its kin. The header's line and the delimiter are found from the first lines. */
public final class DelimitedRows implements Rows {
    private static final int SNIFFED_CHARS = 1 << 16;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');

    private final Path file;
    private final Start start;
    private final RowLimit limit;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    private record Start(int line, char delimiter, List<String> headings) {}

    public DelimitedRows(Path file, BufferedReader reader, HeaderSearch search) throws IOException {
        this.file = file;
        List<String> lines = firstLines(reader);
        if (lines.stream().allMatch(String::isBlank)) {
            throw new InputException(file + ": is empty");
        }
        start = implied(lines, search).orElseGet(() -> find(lines, search));
        for (int i = 0; i < start.line; i++) {
            skipLine(reader);
        }
        boolean wireshark = start.line > 0 && lines.get(start.line - 1).startsWith("\"No.\",");
        limit = new RowLimit(file, wireshark ? new BackslashedQuotes(reader) : reader);
        parser = format(start.delimiter).parse(limit);
        records = parser.iterator();
    }

    static List<String> firstLines(BufferedReader reader) throws IOException {
        reader.mark(SNIFFED_CHARS + 1);
        StringBuilder head = new StringBuilder();
        for (int c = reader.read(); c >= 0 && head.length() < SNIFFED_CHARS; c = reader.read()) {
            head.append((char) c);
        }
        reader.reset();
        return head.toString().lines().limit(HeaderSearch.MOST_TITLE_LINES).toList();
    }

    /** Passes a line without holding it. */
    private static void skipLine(BufferedReader reader) throws IOException {
        int c = reader.read();
        while (c >= 0 && c != '\n' && c != '\r') {
            c = reader.read();
        }
        reader.mark(1);
        if (c == '\r' && reader.read() != '\n') {
            reader.reset();
        }
    }

    private static Optional<Start> implied(List<String> lines, HeaderSearch search) {
        String first = lines.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        // A comma beside another delimiter is a decimal mark.
        char delimiter = Stream.of('\t', ';', '|', ',')
                .filter(candidate -> split(first, candidate).size() > 1)
                .findFirst()
                .orElse(' ');
        List<String> headings = search.implied().apply(split(first, delimiter));
        return headings.isEmpty() ? Optional.empty() : Optional.of(new Start(0, delimiter, headings));
    }

    private static Start find(List<String> lines, HeaderSearch search) {
        Start best = new Start(0, ',', List.of());
        long bestRating = 0;
        for (int i = 0; i < lines.size(); i++) {
            for (char delimiter : DELIMITERS) {
                List<String> fields = split(lines.get(i).replaceFirst("^#+", ""), delimiter);
                // Words in a title can look like headings, so spaces delimit only if every word is a wanted column.
                boolean title = delimiter == ' ' && search.wanted().applyAsInt(fields) < fields.size();
                long rating = title ? 0 : search.rate(fields);
                if (rating > bestRating) {
                    best = new Start(i + 1, delimiter, fields);
                    bestRating = rating;
                }
            }
        }
        return best;
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
                .get();
    }

    /** Returns a record's fields, stripped; runs of spaces count as one delimiter. */
    private static List<String> fields(CSVRecord record, char delimiter) {
        List<String> fields = new ArrayList<>(record.size());
        for (String value : record.values()) {
            String field = value.replace('\u00a0', ' ').strip();
            if (delimiter != ' ' || !field.isEmpty()) {
                fields.add(field);
            }
        }
        return fields;
    }

    private static List<String> split(String line, char delimiter) {
        try (CSVParser parser = format(delimiter).parse(new StringReader(line))) {
            Iterator<CSVRecord> records = parser.iterator();
            return records.hasNext() ? fields(records.next(), delimiter) : List.of();
        } catch (IOException | UncheckedIOException unbalancedQuote) {
            return List.of();
        }
    }

    @Override
    public List<String> headings() {
        return start.headings;
    }

    @Override
    public long headerNumber() {
        return start.line;
    }

    @Override
    public Optional<Numeral.Mark> likelyMark() {
        return Optional.of(start.delimiter == ';' ? Numeral.Mark.COMMA : Numeral.Mark.POINT);
    }

    @Override
    public @Nullable Line next() throws IOException {
        while (true) {
            long line = start.line + parser.getCurrentLineNumber() + 1;
            limit.startRow(line);
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw new InputException(file + ":" + line + ": a quote is not closed, or text follows its end");
                }
                throw new IOException(e.getCause() instanceof EOFException ? "it is cut short" : e.getMessage(), e);
            }
            List<String> fields = fields(records.next(), start.delimiter);
            if (!fields.isEmpty() && !isComment(fields)) {
                return new Line(line, fields);
            }
        }
    }

    /** A name such as {@code #1} or a spreadsheet's {@code #N/A} starts a row, not a comment. */
    private static boolean isComment(List<String> fields) {
        String first = fields.get(0);
        return first.startsWith("#") && (first.length() == 1 || first.charAt(1) == ' ' || fields.size() == 1);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
