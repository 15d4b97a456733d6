package org.cobeam.config.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.spi.text.Names;

/**
 * Splits the layers of a list into the layers of each item. A list replaces those below; an override edits an item, or
 * removes it with {@code null}.
 */
public final class Items {
    public static final String LABEL = "label";
    private static final int LONGEST_LABEL = 80;
    private static final int MOST_ITEMS = 10_000;

    private Items() {}

    /** An item, named by its label if it is a component and otherwise by its index. */
    public record Item(String name, List<Node> layers) {}

    public static List<Item> of(List<Node> layers, boolean labelled, String path, Mistakes findings) {
        List<Item> items = new ArrayList<>();
        for (Node layer : layers) {
            if (layer instanceof Keyed override) {
                edit(items, override, path, findings);
                items.removeIf(item -> item.layers().size() > 1
                        && Node.isNull(item.layers().get(item.layers().size() - 1)));
                continue;
            }
            items.clear();
            List<Node> nodes = layer instanceof Node.Sequence sequence ? sequence.items() : List.of(layer);
            if (nodes.size() > MOST_ITEMS) {
                findings.add(layer.origin(), path, "has more than the limit of " + MOST_ITEMS + " items");
                continue;
            }
            for (Node node : nodes) {
                String index = Integer.toString(items.size());
                items.add(new Item(labelled ? nameOf(node).orElse(index) : index, new ArrayList<>(List.of(node))));
            }
        }
        return items;
    }

    private static Optional<String> nameOf(Node node) {
        Layers own = Layers.merge(List.of(node), "", new Mistakes());
        return Stream.concat(own.valuesOf(LABEL).stream(), Stream.ofNullable(own.type()))
                .map(Node::text)
                .filter(Items::isLabel)
                .findFirst();
    }

    /** Labels may hold dots, so the longest start of the key that names an item wins. An index is the last resort. */
    private static void edit(List<Item> items, Keyed override, String path, Mistakes findings) {
        String key = override.key();
        String first = key.replaceFirst("\\..*", "");
        for (int end = key.length(); end > 0; end = key.lastIndexOf('.', end - 1)) {
            Keyed split = override.below(end);
            Optional<Item> named = items.stream()
                    .filter(item -> item.name().equals(split.key()))
                    .findFirst()
                    .or(() ->
                            items.stream().filter(item -> split.is(item.name())).findFirst());
            if (named.isPresent()) {
                named.get().layers().add(split.value());
                return;
            }
        }
        if (first.matches("\\d{1,6}") && Integer.parseInt(first) < items.size()) {
            items.get(Integer.parseInt(first))
                    .layers()
                    .add(override.below(first.length()).value());
            return;
        }
        List<String> names = items.stream().map(Item::name).toList();
        findings.add(override.origin(), path, "has no item " + Names.quote(first) + "; " + Names.hint(first, names));
    }

    public static String label(Layers merged, String type, String path, Mistakes findings) {
        List<Node> given = merged.valuesOf(LABEL);
        if (given.isEmpty()) {
            return type;
        }
        Node label = given.get(given.size() - 1);
        if (!(label instanceof Node.Scalar) || !isLabel(label.text())) {
            findings.add(label.origin(), path, "a label is one line of 1 to " + LONGEST_LABEL + " characters");
        }
        return label.text();
    }

    private static boolean isLabel(String text) {
        return !text.isEmpty() && text.length() <= LONGEST_LABEL && text.chars().noneMatch(Character::isISOControl);
    }
}
