package org.cobeam.config.internal.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** Streams the items of a JSON file: a collection's features, an array's elements, or one object on each line. */
final class JsonItems implements Closeable {
    /** The names of WGS 84, and of the datums within a few metres of it: ETRS89, NAD83, GDA94 and GDA2020. */
    private static final Pattern DEGREES = Pattern.compile("(?i)CRS:?84|\\b(4326|4979|4258|4269|4283|7844)\\b");

    private final Path file;
    private final RowLimit limit;
    private final ObjectMapper mapper = new ObjectMapper();
    private final JsonParser parser;
    private boolean inArray;
    private boolean inCollection;

    JsonItems(Path file, Reader text) throws IOException {
        this.file = file;
        limit = new RowLimit(file, text);
        parser =
                mapper.enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).createParser(limit);
    }

    @Nullable
    JsonNode next() throws IOException {
        try {
            while (true) {
                limit.startRow(parser.currentLocation().getLineNr());
                JsonToken token = parser.nextToken();
                if (token == null) {
                    return null;
                } else if (inArray && token != JsonToken.END_ARRAY) {
                    return mapper.readTree(parser);
                }
                inArray = token == JsonToken.START_ARRAY;
                if (token == JsonToken.START_OBJECT || (token == JsonToken.END_ARRAY && inCollection)) {
                    JsonNode item = members();
                    if (item != null) {
                        return item;
                    }
                }
            }
        } catch (JsonProcessingException e) {
            throw new InputException(file + ":" + parser.currentLocation().getLineNr() + ": is not valid JSON: "
                    + Names.quote(String.valueOf(e.getOriginalMessage())));
        }
    }

    /** Reads an outermost object up to its features or its end, and returns it if it is an item itself. */
    private @Nullable JsonNode members() throws IOException {
        ObjectNode item = mapper.createObjectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                inArray = true;
                inCollection = true;
                return null;
            }
            JsonNode value = mapper.readTree(parser);
            item.set(name, value);
            if (name.equals("crs")
                    && !value.isNull()
                    && !DEGREES.matcher(value.toString()).find()) {
                throw new InputException(file + ": its coordinates are in "
                        + Names.quote(value.path("properties").path("name").asText(value.toString()))
                        + "; export it in WGS 84 degrees (EPSG:4326)");
            }
        }
        boolean collection = inCollection;
        inCollection = false;
        return collection ? null : item;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
