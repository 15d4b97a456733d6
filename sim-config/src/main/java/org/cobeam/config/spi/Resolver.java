package org.cobeam.config.spi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cobeam.config.internal.binding.Binder;
import org.cobeam.config.internal.binding.Bound;
import org.cobeam.config.internal.yaml.Layers;
import org.cobeam.config.internal.yaml.Mistakes;
import org.cobeam.config.internal.yaml.Node;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.internal.yaml.Origin;
import org.cobeam.config.internal.yaml.Places;
import org.cobeam.config.internal.yaml.Sweep;
import org.cobeam.config.internal.yaml.YamlReader;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.cobeam.config.spi.key.ValueType;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;

/** Resolves a scenario: its preset, file, overrides and sweep become the settings of each point. */
public final class Resolver<T> {
    private static final String PRESET = "preset";

    private final Source source;
    private final Grammar<T> grammar;
    private final Mistakes findings = new Mistakes();
    private final Map<String, List<Node>> presets = new HashMap<>();
    private final Node.Mapping document;
    private final List<Keyed> overrides;

    private Resolver(Source source, Grammar<T> grammar) {
        this.grammar = grammar;
        this.source = source;
        document = source.document();
        overrides = source.overrideNodes();
    }

    /** Checks every point, and throws one {@link InputException} that lists all the mistakes. */
    public static <T> List<SweepPoint<T>> resolve(Source source, Grammar<T> grammar) {
        return new Resolver<>(source, grammar).resolve();
    }

    private List<SweepPoint<T>> resolve() {
        List<Node> written = new ArrayList<>(List.of(document));
        written.addAll(overrides);
        List<List<Keyed>> sweep =
                Sweep.points(Layers.merge(written, "", findings).valuesOf(Sweep.KEY), overrides, findings);
        Map<String, String> sweptKeys = new LinkedHashMap<>();
        sweep.forEach(point -> point.forEach(entry -> sweptKeys.putIfAbsent(Names.fold(entry.key()), entry.key())));
        List<SweepPoint<T>> points = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (List<Keyed> values : sweep) {
            Optional<SweepPoint<T>> point = point(values, sweptKeys);
            point.ifPresent(points::add);
            if (point.isPresent() && !seen.add(point.get().resolved())) {
                Origin origin = values.isEmpty()
                        ? document.origin()
                        : values.get(values.size() - 1).origin();
                findings.add(
                        origin,
                        Sweep.KEY,
                        "the point " + new Node.Mapping(values, origin).text() + " repeats an earlier one");
            }
        }
        if (points.size() == sweep.size()) {
            reportIgnored(points);
        }
        findings.throwIfAny();
        return List.copyOf(points);
    }

    private Optional<SweepPoint<T>> point(List<Keyed> values, Map<String, String> sweptKeys) {
        // An override inside a swept section, such as backhaul.loss under a sweep of backhaul, applies at every point.
        List<Keyed> single = new ArrayList<>(overrides);
        single.addAll(values);
        single.sort(Comparator.comparing(entry -> values.stream().anyMatch(swept -> isInside(entry, swept))));
        List<Node> layers = new ArrayList<>(List.of(document));
        layers.addAll(single);
        List<Node> preset = presetLayers(layers);
        layers.addAll(0, preset);
        layers.addAll(preset.size(), impliedLayers(layers));
        values.stream()
                .filter(entry -> Names.fold(entry.key()).matches("sweep(\\..*)?"))
                .forEach(entry -> findings.add(entry.origin(), Sweep.KEY, "cannot sweep itself"));

        Binder binder = source.binder(findings);
        Map<String, Object> tree = new LinkedHashMap<>();
        T settings = grammar.root().cast(binder.record(grammar.root(), layers, "", tree));
        if (settings == null) {
            return Optional.empty();
        }
        Places places = binder.places();
        grammar.ignoredKeys(settings).forEach(key -> Trees.remove(tree, key));
        for (InputException mistake : grammar.mistakes(settings)) {
            findings.add(places.of(mistake.key()), mistake.key(), String.valueOf(mistake.getMessage()));
        }
        Map<String, String> swept = new LinkedHashMap<>();
        // The first point that gives a key fixes its spelling, so that all points agree.
        sweptKeys.replaceAll((folded, key) -> places.spelling(key));
        for (String key : sweptKeys.values()) {
            swept.put(
                    key,
                    values.stream()
                            .filter(entry -> entry.is(key))
                            .findFirst()
                            .map(entry -> places.spelling(key, entry.value()))
                            .orElseGet(() -> Trees.textAt(tree, key)));
        }
        return Optional.of(new SweepPoint<>(swept, settings, tree, binder.inputs(), places));
    }

    /** Any mistake is left to the binding that follows. */
    private List<Node> impliedLayers(List<Node> layers) {
        T plain = grammar.root()
                .cast(source.binder(new Mistakes()).record(grammar.root(), layers, "", new LinkedHashMap<>()));
        return plain == null
                ? List.of()
                : grammar.impliedDefaults(plain).stream()
                        .map(yaml -> YamlReader.read(yaml, Origin.builtIn("an implied default")))
                        .toList();
    }

    /** A key that the user gave must have an effect at one point at least. */
    private void reportIgnored(List<SweepPoint<T>> points) {
        SweepPoint<T> first = points.get(0);
        for (String key : new TreeSet<>(grammar.ignoredKeys(first.settings()))) {
            if (first.isGiven(key)
                    && points.stream()
                            .allMatch(point ->
                                    grammar.ignoredKeys(point.settings()).contains(key))) {
                findings.add(
                        first.originOf(key),
                        key,
                        "would be ignored in this scenario (" + grammar.context(first.settings())
                                + "); remove it, and see the keys that apply with 'cobeam check'");
            }
        }
    }

    private static boolean isInside(Keyed entry, Keyed section) {
        return Names.fold(entry.key()).startsWith(Names.fold(section.key()) + ".");
    }

    /** Returns the defaults of the preset that some layers choose, after those of any preset that it builds on. */
    private List<Node> presetLayers(List<Node> layers) {
        Key key = Shape.of(grammar.root()).keys().stream()
                .filter(k -> k.name().equals(PRESET))
                .findFirst()
                .orElseThrow();
        List<Node> chosen = new ArrayList<>(Binder.defaultsOf(key));
        chosen.addAll(Layers.merge(layers, "", new Mistakes()).valuesOf(PRESET));
        Bound bound = source.binder(new Mistakes()).choice(((ValueType.Pick) key.type()).kind(), chosen, PRESET, false);
        if (!(bound.value() instanceof Choice<?> choice)) {
            // The binder reports the mistake; the default preset lets it check the other keys meanwhile.
            return layers.isEmpty() ? List.of() : presetLayers(List.of());
        }
        String name = String.valueOf(bound.tree());
        if (!presets.containsKey(name)) {
            Node defaults =
                    YamlReader.read(((Defaults) choice.create()).defaults(), Origin.builtIn("preset " + choice.type()));
            presets.put(name, List.of());
            boolean inherits = !Layers.merge(List.of(defaults), "", findings)
                    .valuesOf(PRESET)
                    .isEmpty();
            List<Node> own = new ArrayList<>(inherits ? presetLayers(List.of(defaults)) : List.of());
            own.add(
                    defaults instanceof Node.Mapping mapping
                            ? new Node.Mapping(
                                    mapping.entries().stream()
                                            .filter(entry -> !entry.is(PRESET))
                                            .toList(),
                                    mapping.origin())
                            : defaults);
            presets.put(name, own);
        }
        return Objects.requireNonNull(presets.get(name));
    }
}
