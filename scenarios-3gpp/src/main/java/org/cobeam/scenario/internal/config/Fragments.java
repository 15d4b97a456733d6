package org.cobeam.scenario.internal.config;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.internal.io.Names;

/** Reads a part of a scenario on its own, such as the scheme that {@code cobeam beams} is given. */
public final class Fragments {
    private Fragments() {}

    /** Reads a built-in component: a bare name or a map with {@code type}. */
    public static <T> Choice<T> choice(Class<T> kind, String yaml) {
        return choice(kind, yaml, Catalog.standard());
    }

    /** Reads a component of a catalog. */
    public static <T> Choice<T> choice(Class<T> kind, String yaml, Catalog catalog) {
        Source source = Source.ofText(yaml, Offers.of(catalog));
        Origin origin = new Origin(Offers.nameOf(kind) + " " + Names.quote(yaml), 0, List.of(source.folder()), true);
        Findings findings = new Findings();
        Binder binder = new Binder(source, findings);
        List<Node> layers = List.of(YamlReader.read(yaml, origin));
        binder.places().note("", layers, Unit.NONE);
        Object value = binder.choice(kind, layers, "", true).value();
        findings.throwIfAny();
        BoundChoice<?> bound = (BoundChoice<?>) Objects.requireNonNull(value);
        return new BoundChoice<>(kind, bound.offer(), bound.label(), bound.arguments());
    }

    /** Reads a record of parameters from its declared defaults and a text, with no preset. */
    public static <T extends Record> T record(Class<T> type, String yaml) {
        Source source = Source.ofText(yaml, Offers.of(Catalog.standard()));
        Findings findings = new Findings();
        List<Node> layers = List.of(YamlReader.read(yaml, source.origin()));
        Object value = new Binder(source, findings).record(type, layers, "", new HashMap<>());
        findings.throwIfAny();
        return type.cast(Objects.requireNonNull(value));
    }
}
