package org.cobeam.scenario.internal.config;

import java.util.List;
import org.cobeam.core.config.Param;

/** A scenario key, as its {@link Param} declares it. */
public record Key(String name, ValueType type, boolean nullable, Param declared) {
    /** Tells whether a file must give this key. */
    public boolean required() {
        return !nullable && declared.value().isEmpty() && !(type instanceof ValueType.Section);
    }

    /** Returns the declared default, as the lowest layer of this key's values. */
    List<Node> defaults() {
        String text = declared.value();
        Origin origin = Origin.builtIn("the default");
        if (text.isEmpty()) {
            return List.of();
        }
        boolean plain = Character.isLetterOrDigit(text.charAt(0)) && !text.contains(": ");
        return List.of(plain ? new Node.Scalar(text, origin) : YamlReader.read(text, origin));
    }
}
