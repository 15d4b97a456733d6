package org.cobeam.config.spi.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.UnitSymbol;

/** Decides which heading of a table is which of the wanted columns. */
final class Header {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+) in (\\S+)");

    private final TableQuery query;
    private final IdentityHashMap<Column, List<String>> foldedNames = new IdentityHashMap<>();

    /** Where a column is, and the unit that its heading or the user gave, or an empty text. */
    record Place(int index, String symbol) {}

    /** The columns that were found, and the mistakes: columns missing, doubled, misspelt or in a wrong unit. */
    record Places(Map<Column, Place> found, List<String> mistakes) {}

    Header(TableQuery query) {
        this.query = query;
        query.columns()
                .forEach(column -> foldedNames.put(
                        column, column.headings().stream().map(Names::fold).toList()));
    }

    private List<String> names(Column column) {
        return Objects.requireNonNull(foldedNames.get(column));
    }

    /** Counts the wanted columns among some headings. */
    int count(List<String> texts) {
        List<Heading> headings = texts.stream().map(Heading::new).toList();
        return (int) query.columns().stream()
                .filter(column -> !candidates(column, headings, Set.of()).isEmpty())
                .count();
    }

    Places place(List<String> texts) {
        List<Heading> headings = texts.stream().map(Heading::new).toList();
        Places places = new Places(new IdentityHashMap<>(), new ArrayList<>());
        Set<Integer> taken = new HashSet<>();
        List<Column> absent = new ArrayList<>();
        // The user's choices come first, so that `longitude: X` takes that heading from x.
        List<Column> ordered = query.columns().stream()
                .sorted(Comparator.comparing(column -> !query.chosen().containsKey(column.name())))
                .toList();
        for (Column column : ordered) {
            List<Place> candidates = candidates(column, headings, taken);
            if (candidates.isEmpty()) {
                absent.add(column);
                continue;
            }
            if (candidates.size() > 1 && column.typosRefused()) {
                places.mistakes.add("the column " + column.name() + " is there " + candidates.size() + " times"
                        + advice(column, "choose one", "HEADING"));
            }
            places.found.put(column, candidates.get(0));
            taken.add(candidates.get(0).index);
        }
        List<Heading> others = IntStream.range(0, headings.size())
                .filter(index -> !taken.contains(index))
                .mapToObj(headings::get)
                .filter(heading -> query.columns().stream()
                        .noneMatch(column ->
                                heading.match(names(column), column.unit()).isPresent()))
                .toList();
        absent.forEach(column -> whyAbsent(column, others, texts).ifPresent(places.mistakes::add));
        return places;
    }

    private Optional<String> whyAbsent(Column column, List<Heading> others, List<String> texts) {
        String choice = query.chosen().get(column.name());
        if (choice != null) {
            return isNone(choice) && !column.required()
                    ? Optional.empty()
                    : Optional.of(query.chosenKey() + "." + column.name() + ": there is no column "
                            + Names.quote(choice) + "; the file has " + Names.list(texts));
        }
        Optional<String> nearMiss = others.stream()
                .filter(heading -> column.typosRefused())
                .flatMap(heading -> heading.nearMiss(column, names(column)).stream())
                .findFirst()
                .map(mistake -> mistake + advice(column, "or pass it over", "none"));
        return nearMiss.isPresent() || !column.required()
                ? nearMiss
                : Optional.of("the column " + column.name() + " is missing; the file has " + Names.list(texts)
                        + advice(column, "name it", "HEADING"));
    }

    private String advice(Column column, String action, String value) {
        return query.chosenKey().isEmpty()
                ? ""
                : " (" + action + " with " + query.chosenKey() + ": {" + column.name() + ": " + value + "})";
    }

    private static boolean isNone(String choice) {
        return Names.fold(choice).equals("none");
    }

    /** Returns the headings that fit a column best. */
    private List<Place> candidates(Column column, List<Heading> headings, Set<Integer> taken) {
        String choice = query.chosen().get(column.name());
        if (choice != null) {
            return isNone(choice) ? List.of() : chosen(column, choice, headings);
        }
        List<Place> best = new ArrayList<>();
        int bestRank = Integer.MAX_VALUE;
        for (int index = 0; index < headings.size(); index++) {
            Heading.Match match =
                    headings.get(index).match(names(column), column.unit()).orElse(null);
            if (match != null && match.rank() <= bestRank && !taken.contains(index)) {
                if (match.rank() < bestRank) {
                    best.clear();
                }
                bestRank = match.rank();
                best.add(new Place(index, match.symbol()));
            }
        }
        return best;
    }

    private List<Place> chosen(Column column, String choice, List<Heading> headings) {
        Matcher parts = WITH_UNIT.matcher(choice);
        boolean withUnit = parts.matches()
                && UnitSymbol.find(column.unit(), parts.group(2)).isPresent();
        Set<String> spellings =
                new HashSet<>(List.of(Names.fold(choice), Names.fold(withUnit ? parts.group(1) : choice)));
        List<Place> found = new ArrayList<>();
        for (int index = 0; index < headings.size(); index++) {
            Heading heading = headings.get(index);
            if (spellings.contains(Names.fold(heading.text()))) {
                String own = heading.match(names(column), column.unit())
                        .map(Heading.Match::symbol)
                        .orElseGet(() -> heading.lastUnit(column.unit()));
                found.add(new Place(index, withUnit ? parts.group(2) : own));
            }
        }
        return found;
    }
}
