package org.cobeam.config.internal.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.config.internal.yaml.Items;
import org.cobeam.config.internal.yaml.Layers;
import org.cobeam.config.internal.yaml.Mistakes;
import org.cobeam.config.internal.yaml.Node;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.internal.yaml.Sweep;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.cobeam.config.spi.key.ValueType;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.config.spi.text.Names;

/** Reports keys that nothing would read, each with the most useful hint. */
final class UnknownKeys {
    private UnknownKeys() {}

    /** Checks a component's keys. */
    static void report(Layers merged, Offer offer, Offers offers, boolean labelled, String path, Mistakes findings) {
        List<String> own = offer.keys().stream().map(Key::name).toList();
        List<String> reserved = labelled ? List.of(Layers.TYPE, Items.LABEL) : List.of(Layers.TYPE);
        List<String> known = Stream.concat(own.stream(), reserved.stream()).toList();
        for (Keyed entry : unknown(merged, known)) {
            List<String> takers = offer.kinds().stream()
                    .flatMap(kind -> offers.ofKind(kind).stream())
                    .filter(rival -> rival.keys().stream().anyMatch(key -> entry.is(key.name())))
                    .map(Offer::name)
                    .toList();
            findings.add(
                    entry.origin(),
                    path,
                    takers.isEmpty()
                            ? "unknown key " + Names.quote(entry.key()) + " for " + offer.name() + "; "
                                    + hint(entry, known, holders(entry, offer.keys(), offers))
                            : offer.name() + " would ignore " + Names.quote(entry.key()) + ", which belongs to "
                                    + String.join(", ", takers));
        }
    }

    /** Checks a section's keys. */
    static void report(Layers merged, List<Key> keys, Offers offers, String path, Mistakes findings) {
        List<String> known = new ArrayList<>(keys.stream().map(Key::name).toList());
        if (path.isEmpty()) {
            known.add(Sweep.KEY);
        }
        for (Keyed entry : unknown(merged, known)) {
            findings.add(
                    entry.origin(),
                    path,
                    "unknown key " + Names.quote(entry.key()) + "; "
                            + hint(entry, known, holders(entry, keys, offers)));
        }
    }

    private static List<Keyed> unknown(Layers merged, List<String> known) {
        Set<String> folded = known.stream().map(Names::fold).collect(Collectors.toSet());
        return merged.entries().stream()
                .filter(entry -> !folded.contains(Names.fold(entry.key())))
                .toList();
    }

    /** Finds the keys whose own section, or one of whose components, takes a misplaced entry. */
    private static List<String> holders(Keyed entry, List<Key> keys, Offers offers) {
        return keys.stream()
                .filter(key -> keysInside(key.type(), offers).anyMatch(inner -> entry.is(inner.name())))
                .map(key -> "'" + key.name() + "'")
                .toList();
    }

    private static Stream<Key> keysInside(ValueType type, Offers offers) {
        if (type instanceof ValueType.Many many) {
            return keysInside(many.item(), offers);
        }
        if (type instanceof ValueType.Pick pick) {
            return offers.ofKind(pick.kind()).stream().flatMap(offer -> offer.keys().stream());
        }
        return type instanceof ValueType.Section section ? Shape.of(section.record()).keys().stream() : Stream.empty();
    }

    private static String hint(Keyed entry, List<String> known, List<String> holders) {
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
        return holders.isEmpty()
                ? Names.hint(typed, known)
                : "did you mean it under " + String.join(" or ", holders) + "?";
    }
}
