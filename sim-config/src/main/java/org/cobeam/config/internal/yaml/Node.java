package org.cobeam.config.internal.yaml;

import java.util.List;
import java.util.stream.Collectors;
import org.cobeam.config.spi.text.Names;

/** A value as it was written. Scalars stay text until a parameter's type says how to read them. */
public sealed interface Node {
    Origin origin();

    /** Returns the value on one line, in YAML's flow style but without quotes. */
    String text();

    record Scalar(String text, Origin origin) implements Node {
        public boolean isNull() {
            return text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null");
        }
    }

    record Sequence(List<Node> items, Origin origin) implements Node {
        @Override
        public String text() {
            return items.stream().map(Node::text).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    record Mapping(List<Keyed> entries, Origin origin) implements Node {
        @Override
        public String text() {
            return entries.stream().map(Node::text).collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** An entry of a mapping. On its own it is an override of one value, and its key may be dotted. */
    record Keyed(String key, Node value, Origin origin) implements Node {
        @Override
        public String text() {
            return key + ": " + value.text();
        }

        public boolean is(String name) {
            return Names.fold(key).equals(Names.fold(name));
        }

        /** Returns the override that remains below the first {@code length} characters of a dotted key. */
        Keyed below(int length) {
            Node rest = length == key.length() ? value : new Keyed(key.substring(length + 1), value, origin);
            return new Keyed(key.substring(0, length), rest, origin);
        }
    }

    public static boolean isNull(Node node) {
        return node instanceof Scalar scalar && scalar.isNull();
    }
}
