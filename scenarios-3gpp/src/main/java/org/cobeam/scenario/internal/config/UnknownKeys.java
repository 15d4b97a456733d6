package org.cobeam.scenario.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.scenario.internal.config.Node.Keyed;
import org.cobeam.scenario.internal.io.Names;

/** Reports keys that nothing would read, each with the most useful hint. */
final class UnknownKeys {
    private UnknownKeys() {}

    /** Checks a component's keys; {@code rivals} are the components of its kind. */
    static void report(
            Layers merged, Offer offer, List<Offer> rivals, boolean labelled, String path, Findings findings) {
        List<String> own = offer.keys().stream().map(Key::name).toList();
        List<String> reserved = labelled ? List.of(Layers.TYPE, Items.LABEL) : List.of(Layers.TYPE);
        List<String> known = Stream.concat(own.stream(), reserved.stream()).toList();
        for (Keyed entry : unknown(merged, known)) {
            List<String> takers = rivals.stream()
                    .filter(rival -> rival.keys().stream().anyMatch(key -> entry.is(key.name())))
                    .map(Offer::name)
                    .toList();
            findings.add(
                    entry.origin(),
                    path,
                    takers.isEmpty()
                            ? "unknown key " + Names.quote(entry.key()) + " for " + offer.name() + "; "
                                    + hint(entry, offer.keys(), known)
                            : offer.name() + " would ignore " + Names.quote(entry.key()) + ", which belongs to "
                                    + String.join(", ", takers));
        }
    }

    /** Checks a section's keys. */
    static void report(Layers merged, List<Key> keys, String path, Findings findings) {
        List<String> known = new ArrayList<>(keys.stream().map(Key::name).toList());
        if (path.isEmpty()) {
            known.add(Sweep.KEY);
        }
        for (Keyed entry : unknown(merged, known)) {
            findings.add(
                    entry.origin(), path, "unknown key " + Names.quote(entry.key()) + "; " + hint(entry, keys, known));
        }
    }

    private static List<Keyed> unknown(Layers merged, List<String> known) {
        Set<String> folded = known.stream().map(Names::fold).collect(Collectors.toSet());
        return merged.entries().stream()
                .filter(entry -> !folded.contains(Names.fold(entry.key())))
                .toList();
    }

    private static String hint(Keyed entry, List<Key> keys, List<String> known) {
        String typed = entry.key();
        if (typed.contains(":")) {
            return "put a space after the colon";
        }
        if (typed.matches("\\d.*") && Node.isNull(entry.value())) {
            return "inside braces a comma ends a value, so write decimals with a point";
        }
        if (typed.contains(".")) {
            return "dotted keys work in --set and in 'sweep'; here, write "
                    + typed.replaceFirst("\\.(.*)", ": {$1: ...}");
        }
        for (Key key : keys) {
            if (key.type() instanceof ValueType.Section section
                    && Shape.of(section.record()).keys().stream().anyMatch(inner -> entry.is(inner.name()))) {
                return "did you mean it under '" + key.name() + "'?";
            }
        }
        return Names.hint(typed, known);
    }
}
