package org.cobeam.config.spi;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cobeam.config.internal.binding.Scalars;
import org.cobeam.config.internal.yaml.Places;
import org.cobeam.config.internal.yaml.Sweep;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.cobeam.config.spi.key.ValueType;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.core.config.Unit;

/** Describes every key and component of a catalog, from their declarations. */
public final class Reference {
    private final Class<?> root;
    private final Offers offers;

    /** The components of one kind. */
    public record Group(Class<?> kind, List<Offer> offers) {
        /** Returns the kind's name. */
        public String name() {
            return Offers.nameOf(kind);
        }
    }

    /**
     * One key.
     *
     * @param key dotted; {@code []} stands for each item of a list
     * @param takes the type and the range, in words
     * @param fallback the declared default, or an empty text
     */
    public record Entry(String key, String takes, String fallback, String help) {}

    /** Describes the keys of the record {@code root}, and the offered components that they lead to. */
    public Reference(Class<?> root, Offers offers) {
        this.root = root;
        this.offers = offers;
    }

    List<Key> rootKeys() {
        return Shape.of(root).keys();
    }

    /** Returns the kinds in the order in which a scenario's keys lead to them. */
    public List<Group> kinds() {
        Set<Class<?>> kinds = new LinkedHashSet<>();
        rootKeys().forEach(key -> collect(key.type(), kinds));
        return kinds.stream().map(kind -> new Group(kind, offers.ofKind(kind))).toList();
    }

    private void collect(ValueType type, Set<Class<?>> kinds) {
        if (type instanceof ValueType.Many many) {
            collect(many.item(), kinds);
        } else if (type instanceof ValueType.Section section) {
            Shape.of(section.record()).keys().forEach(key -> collect(key.type(), kinds));
        } else if (type instanceof ValueType.Pick pick && kinds.add(pick.kind())) {
            offers.ofKind(pick.kind()).forEach(offer -> offer.keys().forEach(key -> collect(key.type(), kinds)));
        }
    }

    /** Returns the keys of a scenario that belong to no component. */
    public List<Entry> topLevel() {
        List<Entry> entries = entries(rootKeys());
        entries.add(new Entry(Sweep.KEY, "map or list of maps", "", Sweep.HELP));
        return entries;
    }

    /** Describes keys, each section followed by its own. */
    public static List<Entry> entries(List<Key> keys) {
        List<Entry> entries = new ArrayList<>();
        keys.forEach(key -> add(key, "", entries));
        return entries;
    }

    private static void add(Key key, String path, List<Entry> entries) {
        String name = Places.join(path, key.name());
        entries.add(new Entry(
                name, takes(key), key.declared().value(), key.declared().help()));
        ValueType type = key.type() instanceof ValueType.Many many ? many.item() : key.type();
        if (type instanceof ValueType.Section section) {
            String prefix = key.type() instanceof ValueType.Many ? name + "[]" : name;
            Shape.of(section.record()).keys().forEach(inner -> add(inner, prefix, entries));
        }
    }

    static String takes(Key key) {
        String range = Scalars.range(key.declared());
        return words(key.type(), key.declared().unit())
                + (range.isEmpty() ? "" : ", " + range)
                + (key.required() ? ", required" : "");
    }

    private static String words(ValueType type, Unit unit) {
        if (type instanceof ValueType.Many many) {
            return "list of " + words(many.item(), unit);
        }
        if (type instanceof ValueType.Pick pick) {
            return Offers.nameOf(pick.kind());
        }
        if (type instanceof ValueType.Words words) {
            return "one of " + String.join(", ", words.constants().keySet());
        }
        if (!(type instanceof ValueType.Simple simple)) {
            return "map";
        }
        String quantity = unit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return switch (simple) {
            case INT, LONG -> unit == Unit.NONE ? "integer" : quantity;
            case REAL -> unit == Unit.NONE ? "number" : quantity;
            case FLAG -> "true or false";
            case TEXT -> "text";
            case FILE -> "file";
        };
    }
}
