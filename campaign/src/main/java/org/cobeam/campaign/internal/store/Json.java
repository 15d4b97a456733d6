package org.cobeam.campaign.internal.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * JSON to and from plain trees of maps, lists, texts and numbers. It uses Jackson's streaming layer alone, because
 * starting an ObjectMapper would add a third of a second to every command.
 */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** Writes a tree on one line. Arrays become lists, records maps with keys in snake case, and NaN null. */
    public static String compact(Object tree) {
        return write(tree, false);
    }

    public static String indented(Object tree) {
        return write(tree, true) + "\n";
    }

    private static String write(Object tree, boolean indent) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            if (indent) {
                out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            write(tree, out);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot write JSON", e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object node, JsonGenerator out)
            throws IOException, ReflectiveOperationException {
        if (node == null || (node instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            out.writeNull();
        } else if (node instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (node instanceof Record) {
            out.writeStartObject();
            for (RecordComponent part : node.getClass().getRecordComponents()) {
                out.writeFieldName(snakeCase(part.getName()));
                write(part.getAccessor().invoke(node), out);
            }
            out.writeEndObject();
        } else if (node instanceof Collection<?> items) {
            write(items.toArray(), out);
        } else if (node.getClass().isArray()) {
            out.writeStartArray();
            for (int i = 0; i < Array.getLength(node); i++) {
                write(Array.get(node, i), out);
            }
            out.writeEndArray();
        } else if (node instanceof Number || node instanceof Boolean) {
            out.writeObject(node);
        } else {
            out.writeString(node.toString());
        }
    }

    /** Turns a Java name such as {@code timeNs} into a column or key such as {@code time_ns}. */
    public static String snakeCase(String name) {
        return name.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    /** Reads a file that holds one JSON object. */
    public static Node read(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                JsonParser in = FACTORY.createParser(bytes)) {
            in.nextToken();
            return new Node(file, read(in));
        } catch (JacksonException e) {
            throw new InputException(file + " is damaged: " + e.getOriginalMessage());
        }
    }

    private static @Nullable Object read(JsonParser in) throws IOException {
        JsonToken token = in.currentToken();
        if (token == null) {
            throw new JsonParseException(in, "it ends early");
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                String key = in.currentName();
                in.nextToken();
                map.put(key, read(in));
            }
            return map;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> list = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(in));
            }
            return list;
        }
        if (token.isNumeric()) {
            return in.getNumberValue();
        }
        if (token.isBoolean()) {
            return in.getBooleanValue();
        }
        return token == JsonToken.VALUE_NULL ? null : in.getText();
    }

    /** A value in a file. Asking for a type that it does not have reports the file as damaged. */
    public record Node(Path file, @Nullable Object value) {
        public boolean present() {
            return value != null;
        }

        public Node get(String key) {
            return new Node(file, as(Map.class).get(key));
        }

        public List<Node> items() {
            List<?> items = as(List.class);
            return items.stream().map(item -> new Node(file, item)).toList();
        }

        public Map<String, Object> map() {
            Map<String, Object> copy = new LinkedHashMap<>();
            Map<?, ?> map = as(Map.class);
            map.forEach((key, item) -> copy.put(String.valueOf(key), item));
            return copy;
        }

        public String text() {
            return as(String.class);
        }

        public List<String> texts() {
            return items().stream().map(Node::text).toList();
        }

        public Number number() {
            return as(Number.class);
        }

        /** Returns the number, or NaN for null. */
        public double real() {
            return present() ? number().doubleValue() : Double.NaN;
        }

        public boolean flag() {
            return as(Boolean.class);
        }

        private <T> T as(Class<T> type) {
            if (value == null || !type.isInstance(value)) {
                throw new InputException(file + " is damaged: an entry is missing or is not a "
                        + type.getSimpleName().toLowerCase(Locale.ROOT));
            }
            return type.cast(value);
        }
    }
}
