package org.cobeam.config.spi.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;

/**
 * Where a table starts and how it is written, as found from its first lines.
 *
 * @param line the header's line, from 1
 */
record Header(int line, char delimiter, List<String> headings) {
    private static final int MOST_TITLE_LINES = 50;
    private static final int LONGEST_HEADING = 80;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');

    /** Finds the line and the delimiter that show the most of the wanted columns. */
    static Header find(Path file, List<String> lines, List<Column> columns) {
        Header best = new Header(0, ',', List.of());
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
            for (char delimiter : DELIMITERS) {
                Header candidate =
                        new Header(i + 1, delimiter, split(lines.get(i).replaceFirst("^#+", ""), delimiter));
                if (candidate.score(columns) > best.score(columns)) {
                    best = candidate;
                }
            }
        }
        if (best.line == 0) {
            String wanted = columns.stream()
                    .map(column -> column.name() + (column.required() ? "" : " (optional)"))
                    .collect(Collectors.joining(", "));
            String cause = lines.stream().allMatch(String::isBlank) ? "is empty" : "has no header";
            throw new InputException(file + ": " + cause + "; it needs a line that names the columns " + wanted);
        }
        return best;
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
                .get();
    }

    /** Returns a record's fields, stripped; runs of spaces count as one delimiter. */
    static List<String> fields(CSVRecord record, char delimiter) {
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
            return parser.stream()
                    .limit(1)
                    .flatMap(record -> fields(record, delimiter).stream())
                    .toList();
        } catch (IOException | UncheckedIOException unbalancedQuote) {
            return List.of();
        }
    }

    /** Words in a title can look like headings, so spaces delimit only if every word is a wanted column. */
    private long score(List<Column> columns) {
        long found =
                columns.stream().filter(column -> !positions(column).isEmpty()).count();
        return delimiter == ' ' && found < headings.size() ? 0 : found;
    }

    List<Integer> positions(Column column) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).length() <= LONGEST_HEADING && column.matches(headings.get(i)))
                .boxed()
                .toList();
    }

    /** Lists the columns that are missing, doubled, misspelt or in a unit that cannot be read. */
    List<String> mistakes(List<Column> columns) {
        List<String> others = headings.stream()
                .filter(heading -> heading.length() <= LONGEST_HEADING)
                .filter(heading -> columns.stream().noneMatch(column -> column.matches(heading)))
                .toList();
        List<String> mistakes = new ArrayList<>();
        for (Column column : columns) {
            int count = positions(column).size();
            if (count > 1) {
                mistakes.add("the column " + column.name() + " is there " + count + " times");
            } else if (count == 0) {
                others.stream()
                        .flatMap(heading -> nearMiss(column, heading).stream())
                        .findFirst()
                        .or(() -> Optional.of("the column " + column.name() + " is missing")
                                .filter(unused -> column.required()))
                        .ifPresent(mistakes::add);
            }
        }
        return mistakes;
    }

    private static Optional<String> nearMiss(Column column, String heading) {
        String suffix = column.suffixIn(heading);
        if (suffix != null && column.unit() != Unit.NONE) {
            return Optional.of("column " + Names.quote(heading) + ": " + Quantities.whyNot(suffix, column.unit()));
        }
        String withoutUnit = heading.replaceFirst("[ _(\\[]+[^ _(\\[]*$", "");
        List<String> names =
                column.names().stream().filter(name -> name.length() > 3).toList();
        return Names.nearest(heading, names)
                .or(() -> column.unit() == Unit.NONE ? Optional.empty() : Names.nearest(withoutUnit, names))
                .map(name -> "unknown column " + Names.quote(heading) + "; did you mean '" + name + "'?");
    }

    /** Infers the decimal mark from the values of the wanted columns, or else from the delimiter. */
    Numeral.Mark decimalMark(List<String> lines, List<Column> columns) {
        List<Integer> wanted =
                columns.stream().flatMap(column -> positions(column).stream()).toList();
        Set<Numeral.Mark> seen = new HashSet<>();
        for (String text : lines.subList(line, Math.min(lines.size(), line + 200))) {
            List<String> fields = split(text, delimiter);
            wanted.stream().filter(i -> i < fields.size()).forEach(i -> seen.add(Numeral.evidence(fields.get(i))));
        }
        seen.remove(Numeral.Mark.UNKNOWN);
        if (seen.isEmpty()) {
            return delimiter == ';' ? Numeral.Mark.COMMA : Numeral.Mark.POINT;
        }
        return seen.size() == 1 ? seen.iterator().next() : Numeral.Mark.UNKNOWN;
    }
}
