package org.cobeam.config.internal.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.config.Unit;

/** Remembers where the user gave each key, by its dotted name. */
public final class Places {
    private final Origin file;
    private final Map<String, Given> given = new LinkedHashMap<>();

    private record Given(String key, Origin origin, Unit unit) {}

    public Places(Origin file) {
        this.file = file;
    }

    public static String join(String path, String key) {
        return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
    }

    /** Writes {@code mix[0].share} as {@code mix.0.share}. */
    public static String dotted(String key) {
        return key.replace('[', '.').replace("]", "");
    }

    public void note(String key, List<Node> layers, Unit unit) {
        if (!layers.isEmpty() && layers.get(layers.size() - 1).origin().user()) {
            given.put(
                    Names.fold(key),
                    new Given(key, layers.get(layers.size() - 1).origin(), unit));
        }
    }

    public boolean isGiven(String key) {
        return given.containsKey(Names.fold(key));
    }

    /** Returns the place of the key, or else of the nearest section around it that the user wrote, or else the file. */
    public Origin of(String key) {
        Given found = given.get(Names.fold(key));
        if (found != null) {
            return found.origin();
        }
        return key.contains(".") ? of(key.substring(0, key.lastIndexOf('.'))) : file;
    }

    /** Returns the declared spelling of a key that the user typed. */
    public String spelling(String typedKey) {
        Given found = given.get(Names.fold(typedKey));
        return found == null ? typedKey : found.key();
    }

    /** Returns a value in the user's own unit, with regular spacing and spelling. */
    public String spelling(String typedKey, Node value) {
        Given found = given.get(Names.fold(typedKey));
        return found != null && found.unit() != Unit.NONE && value instanceof Node.Scalar
                ? Quantities.respell(value.text(), found.unit())
                : value.text();
    }
}
