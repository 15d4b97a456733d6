package org.cobeam.config.internal.binding;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cobeam.config.internal.yaml.Items;
import org.cobeam.config.internal.yaml.Layers;
import org.cobeam.config.internal.yaml.Mistakes;
import org.cobeam.config.internal.yaml.Node;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.internal.yaml.Origin;
import org.cobeam.config.internal.yaml.Places;
import org.cobeam.config.internal.yaml.YamlReader;
import org.cobeam.config.spi.key.FolderFiles;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.cobeam.config.spi.key.ValueType;
import org.cobeam.config.spi.key.ValueType.Many;
import org.cobeam.config.spi.key.ValueType.Pick;
import org.cobeam.config.spi.key.ValueType.Section;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.jspecify.annotations.Nullable;

/** Checks written values against declared keys and builds the records. It reports mistakes and goes on. */
public final class Binder {
    private static final int MOST_DEPTH = 20;

    private final Offers offers;
    private final Map<String, Path> copies;
    private final Mistakes findings;
    private final Places places;
    private final Map<Path, List<Path>> inputs = new LinkedHashMap<>();
    private int depth;

    /** Binds values from the file {@code origin}; {@code copies} gives the local copies of a shipped scenario's files. */
    public Binder(Offers offers, Map<String, Path> copies, Origin origin, Mistakes findings) {
        this.offers = offers;
        this.copies = copies;
        this.findings = findings;
        places = new Places(origin.at(0));
    }

    /** Returns a key's declared default, as the lowest layer of its values. */
    public static List<Node> defaultsOf(Key key) {
        String text = key.declared().value();
        Origin origin = Origin.builtIn("the default");
        if (text.isEmpty()) {
            return List.of();
        }
        boolean plain = Character.isLetterOrDigit(text.charAt(0)) && !text.contains(": ");
        return List.of(plain ? new Node.Scalar(text, origin) : YamlReader.read(text, origin));
    }

    public Places places() {
        return places;
    }

    /** Returns each file or folder that was named, with the files in it that count. */
    public Map<Path, List<Path>> inputs() {
        return new LinkedHashMap<>(inputs);
    }

    /** Builds a record, and adds its resolved keys to a tree. Returns null after a mistake. */
    @Nullable
    public Object record(Class<?> type, List<Node> layers, String path, Map<String, Object> tree) {
        int before = findings.reports();
        Shape shape = Shape.of(type);
        if (shape.keys().stream().noneMatch(key -> key.name().equals(Layers.TYPE))) {
            for (Node layer : layers) {
                if (layer instanceof Node.Scalar scalar && !scalar.isNull()) {
                    String keys = shape.keys().stream().map(Key::name).collect(Collectors.joining(", "));
                    findings.add(
                            layer.origin(),
                            path,
                            "takes a map with the keys " + keys + ", not " + Names.quote(layer.text()));
                    return null;
                }
            }
        }
        Layers merged = Layers.merge(layers, path, findings);
        UnknownKeys.report(merged, shape.keys(), offers, path, findings);
        Object built = build(shape, merged, path, tree);
        return findings.reports() == before ? built : null;
    }

    private @Nullable Object build(Shape shape, Layers merged, String path, Map<String, Object> tree) {
        int before = findings.reports();
        List<@Nullable Object> arguments = arguments(shape, merged, path, tree);
        return findings.reports() == before ? attempt(() -> shape.create(arguments), path) : null;
    }

    private List<@Nullable Object> arguments(Shape shape, Layers merged, String path, Map<String, Object> tree) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Shape.Argument argument : shape.arguments()) {
            Key key = argument.key();
            if (key == null) {
                arguments.add(build(Shape.of(argument.type()), merged, path, tree));
                continue;
            }
            List<Node> layers = new ArrayList<>(defaultsOf(key));
            layers.addAll(merged.valuesOf(key.name()));
            Bound bound = key(key, layers, Places.join(path, key.name()));
            arguments.add(bound.value());
            if (bound.tree() != null) {
                tree.put(key.name(), bound.tree());
            }
        }
        return arguments;
    }

    /** Runs a constructor, which may refuse a combination of values. */
    private @Nullable Object attempt(Supplier<Object> constructor, String path) {
        try {
            return constructor.get();
        } catch (InputException | IllegalArgumentException e) {
            String key = e instanceof InputException input ? Places.join(path, input.key()) : path;
            findings.add(places.of(key), key, String.valueOf(e.getMessage()));
            return null;
        }
    }

    private Bound key(Key key, List<Node> layers, String path) {
        int start = layers.size();
        while (start > 0 && !(key.nullable() && unsets(key, layers.get(start - 1)))) {
            start--;
        }
        if (start < layers.size() || (layers.isEmpty() && !key.nullable())) {
            return value(key, key.type(), layers.subList(start, layers.size()), path);
        }
        boolean overridesADefault =
                layers.stream().anyMatch(layer -> !layer.origin().user());
        return overridesADefault ? new Bound(null, "null") : Bound.nothing();
    }

    /** {@code none} unsets a key too, unless it could be a value. */
    private static boolean unsets(Key key, Node layer) {
        boolean named = key.type() instanceof Pick
                || key.type() instanceof ValueType.Words
                || key.type() == ValueType.Simple.TEXT;
        return Node.isNull(layer) || (!named && layer.text().equalsIgnoreCase("none"));
    }

    private Bound value(Key key, ValueType type, List<Node> layers, String path) {
        places.note(path, layers, key.declared().unit());
        if (type instanceof Section section) {
            Map<String, Object> tree = new LinkedHashMap<>();
            return new Bound(record(section.record(), layers, path, tree), tree);
        }
        if (layers.isEmpty()) {
            findings.add(places.of(path), path, "is required. " + key.declared().help());
            return Bound.nothing();
        }
        Node top = layers.get(layers.size() - 1);
        if (Node.isNull(top)) {
            findings.add(top.origin(), path, "has no value");
            return Bound.nothing();
        }
        if (type instanceof Pick pick) {
            return choice(pick.kind(), layers, path, false);
        }
        return type instanceof Many many ? list(key, many.item(), layers, path) : scalar(key, type, top, path);
    }

    private Bound scalar(Key key, ValueType type, Node node, String path) {
        try {
            if (!(node instanceof Node.Scalar scalar)) {
                throw new InputException(
                        node instanceof Node.Sequence
                                ? "takes one value, not a list; to try several, put it under 'sweep'"
                                : "takes one value, and has no keys of its own");
            }
            Bound bound = Scalars.read(key, type, scalar, copies);
            if (bound.value() instanceof Path file) {
                inputs.put(
                        file, Files.isDirectory(file) ? FolderFiles.matching(file, key.folderFiles()) : List.of(file));
            }
            return bound;
        } catch (InputException e) {
            findings.add(node.origin(), path, String.valueOf(e.getMessage()));
            return Bound.nothing();
        }
    }

    private Bound list(Key key, ValueType itemType, List<Node> layers, String path) {
        List<Object> values = new ArrayList<>();
        List<Object> trees = new ArrayList<>();
        for (Items.Item item : Items.of(layers, itemType instanceof Pick, path, findings)) {
            String itemPath = Places.join(path, item.name());
            places.note(itemPath, item.layers(), key.declared().unit());
            Bound bound = itemType instanceof Pick pick
                    ? choice(pick.kind(), item.layers(), itemPath, true)
                    : value(key, itemType, item.layers(), itemPath);
            if (bound.value() instanceof Choice<?> choice
                    && values.stream().anyMatch(other -> sameLabel(other, choice))) {
                findings.add(
                        item.layers().get(0).origin(),
                        path,
                        "the label " + Names.quote(choice.label()) + " is used twice; give each its own, as in {type: "
                                + choice.type() + ", label: second}");
            } else if (bound.value() != null && bound.tree() != null) {
                values.add(bound.value());
                trees.add(bound.tree());
            }
        }
        return new Bound(List.copyOf(values), trees);
    }

    private static boolean sameLabel(Object other, Choice<?> choice) {
        return ((Choice<?>) other).label().equalsIgnoreCase(choice.label());
    }

    /** Binds a component. Items of a list also take a label. */
    public Bound choice(Class<?> kind, List<Node> layers, String path, boolean labelled) {
        int before = findings.reports();
        Layers merged = Layers.merge(layers, path, findings);
        Offer offer = findings.reports() > before && merged.type() == null ? null : offer(kind, merged, path);
        if (offer == null) {
            return Bound.nothing();
        }
        Map<String, Object> tree = new LinkedHashMap<>(Map.of(Layers.TYPE, offer.name()));
        String label = labelled ? Items.label(merged, offer.name(), path, findings) : offer.name();
        if (!label.equals(offer.name())) {
            tree.put(Items.LABEL, label);
        }
        UnknownKeys.report(merged, offer, offers, labelled, path, findings);
        depth++;
        List<@Nullable Object> arguments =
                offer.supplier() == null ? arguments(Shape.of(offer.type()), merged, path, tree) : List.of();
        depth--;
        if (findings.reports() > before || attempt(() -> offer.create(arguments), path) == null) {
            return Bound.nothing();
        }
        return new Bound(new BoundChoice<>(kind, offer, label, arguments), tree.size() == 1 ? offer.name() : tree);
    }

    private @Nullable Offer offer(Class<?> kind, Layers merged, String path) {
        List<String> names = offers.ofKind(kind).stream().map(Offer::name).toList();
        Node type = merged.type();
        if (type == null) {
            Optional<String> asKey = merged.entries().stream()
                    .map(Keyed::key)
                    .filter(names::contains)
                    .findFirst();
            String hint = asKey.map(name -> "write {type: " + name + ", ...}").orElse(Names.hint("", names));
            findings.add(places.of(path), path, "needs a 'type'; " + hint);
            return null;
        }
        String name = type.text();
        Offer found = offers.ofKind(kind).stream()
                .filter(offer -> Names.fold(offer.name()).equals(Names.fold(name)))
                .findFirst()
                .orElse(null);
        if (found == null) {
            String parent = path.endsWith("." + name) ? path.substring(0, path.length() - name.length() - 1) : path;
            findings.add(
                    type.origin(),
                    parent,
                    "unknown " + Offers.nameOf(kind) + " " + Names.quote(name) + "; " + Names.hint(name, names));
        } else if (depth > MOST_DEPTH) {
            findings.add(type.origin(), path, "components are nested more than " + MOST_DEPTH + " deep");
            return null;
        }
        return found;
    }
}
