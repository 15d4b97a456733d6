package org.cobeam.config.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.spi.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Merges the values that several sources give for one section. They come lowest first: the declared default, the
 * preset, the file, then overrides and the sweep.
 *
 * @param type the {@code type} that counts, if any layer gives one
 * @param entries what the layers that count say, in order; a key may recur
 */
public record Layers(@Nullable Node type, List<Keyed> entries) {
    public static final String TYPE = "type";

    /**
     * A layer merges over those below unless it names another type, in which case it replaces them. An override of a
     * single key is never dropped, and an override of the type alone keeps what the user wrote.
     */
    public static Layers merge(List<Node> layers, String path, Mistakes findings) {
        List<List<Keyed>> contents =
                layers.stream().map(layer -> entriesOf(layer, path, findings)).toList();
        List<String> types = new ArrayList<>();
        Node type = null;
        int lastReplacement = 0;
        for (int i = 0; i < layers.size(); i++) {
            String below = i == 0 ? "" : types.get(i - 1);
            Node own = contents.get(i).stream()
                    .filter(entry -> entry.is(TYPE))
                    .map(Keyed::value)
                    .findFirst()
                    .orElse(null);
            type = own == null ? type : own;
            types.add(own == null ? below : Names.fold(own.text()));
            if (!types.get(i).equals(below) && !(layers.get(i) instanceof Keyed)) {
                lastReplacement = i;
            }
        }
        List<Keyed> entries = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            boolean counts = layers.get(i).origin().user()
                    ? i >= lastReplacement || layers.get(i) instanceof Keyed
                    : types.get(i).equals(types.get(types.size() - 1));
            if (counts) {
                entries.addAll(contents.get(i));
            }
        }
        return new Layers(type, entries);
    }

    /** Returns the values given for a key, lowest first. */
    public List<Node> valuesOf(String key) {
        return entries.stream().filter(entry -> entry.is(key)).map(Keyed::value).toList();
    }

    private static List<Keyed> entriesOf(Node layer, String path, Mistakes findings) {
        if (layer instanceof Keyed override) {
            int dot = override.key().indexOf('.');
            return List.of(dot < 0 ? override : override.below(dot));
        }
        if (layer instanceof Node.Mapping mapping) {
            return distinct(mapping.entries(), path, findings);
        }
        if (layer instanceof Node.Sequence) {
            findings.add(layer.origin(), path, "takes one value, not a list; to try several, put it under 'sweep'");
            return List.of();
        }
        return Node.isNull(layer) ? List.of() : List.of(new Keyed(TYPE, layer, layer.origin()));
    }

    /** Reports keys that are given twice. */
    static List<Keyed> distinct(List<Keyed> entries, String path, Mistakes findings) {
        Map<String, Keyed> seen = new HashMap<>();
        for (Keyed entry : entries) {
            Keyed first = seen.putIfAbsent(Names.fold(entry.key()), entry);
            if (first != null) {
                String where = first.origin().line() == 0
                        ? ""
                        : "; it is also on line " + first.origin().line();
                findings.add(entry.origin(), path, "duplicate key " + Names.quote(entry.key()) + where);
            }
        }
        return entries;
    }
}
