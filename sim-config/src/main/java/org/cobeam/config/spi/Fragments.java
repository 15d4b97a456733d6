package org.cobeam.config.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.cobeam.config.internal.binding.Binder;
import org.cobeam.config.internal.binding.BoundChoice;
import org.cobeam.config.internal.yaml.Mistakes;
import org.cobeam.config.internal.yaml.Node;
import org.cobeam.config.internal.yaml.Origin;
import org.cobeam.config.internal.yaml.YamlReader;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Unit;

/** Reads a part of a scenario on its own, such as the scheme that {@code cobeam beams} is given. */
public final class Fragments {
    private Fragments() {}

    /** Reads one of the offered components: a bare name, or a map with {@code type}. */
    public static <T> Choice<T> choice(Class<T> kind, String yaml, Offers offers) {
        Source source = Source.ofText(yaml, offers);
        Origin origin = new Origin(Offers.nameOf(kind) + " " + Names.quote(yaml), 0, List.of(source.folder()), true);
        Mistakes findings = new Mistakes();
        Binder binder = source.binder(findings);
        List<Node> layers = List.of(YamlReader.read(yaml, origin));
        binder.places().note("", layers, Unit.NONE);
        Object value = binder.choice(kind, layers, "", true).value();
        findings.throwIfAny();
        BoundChoice<?> bound = (BoundChoice<?>) Objects.requireNonNull(value);
        return new BoundChoice<>(kind, bound.offer(), bound.label(), bound.arguments());
    }

    /** Reads a record of parameters from its declared defaults and a text, with no preset. */
    public static <T extends Record> T record(Class<T> type, String yaml, Offers offers) {
        Source source = Source.ofText(yaml, offers);
        Mistakes findings = new Mistakes();
        List<Node> layers = List.of(YamlReader.read(yaml, source.origin()));
        Object value = source.binder(findings).record(type, layers, "", new HashMap<>());
        findings.throwIfAny();
        return type.cast(Objects.requireNonNull(value));
    }
}
