package org.cobeam.config.spi;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cobeam.config.internal.binding.Scalars;
import org.cobeam.config.internal.yaml.Items;
import org.cobeam.config.internal.yaml.Layers;
import org.cobeam.config.internal.yaml.Sweep;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.cobeam.config.spi.key.ValueType;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/**
 * Writes a JSON Schema (draft 7) of scenario files for editors. It knows the declared spelling of each key and name.
 * No key is required and {@code type} may be left out, since a preset can supply either.
 */
public final class JsonSchema {
    private JsonSchema() {}

    /** Returns the schema as text. */
    public static String of(Reference reference) {
        ObjectNode schema = object().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Cobeam scenario");
        schema.setAll(section(reference.rootKeys()));
        ObjectNode sweep =
                schema.withObjectProperty("properties").putObject(Sweep.KEY).put("description", Sweep.HELP);
        sweep.putArray("type").add("object").add("array").add("null");
        ObjectNode definitions = schema.putObject("definitions");
        reference.kinds().forEach(kind -> definitions.set(idOf(kind.kind()), kind(kind.offers())));
        return schema.toPrettyString().replace("\r", "") + "\n";
    }

    private static ObjectNode kind(List<Offer> offers) {
        ObjectNode schema = object();
        ArrayNode options = schema.putArray("anyOf");
        for (Offer offer : offers) {
            ObjectNode name = object().put("const", offer.name()).put("description", offer.help());
            ObjectNode map = section(offer.keys());
            map.withObjectProperty("properties").set(Layers.TYPE, name);
            map.withObjectProperty("properties")
                    .putObject(Items.LABEL)
                    .put("description", "A scheme's name in the results.");
            options.add(name).add(map);
        }
        return schema;
    }

    private static ObjectNode section(List<Key> keys) {
        ObjectNode schema = object().put("type", "object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Key key : keys) {
            Param declared = key.declared();
            String fallback = declared.value().isEmpty() ? "" : "; default " + declared.value();
            ObjectNode property = properties.putObject(key.name());
            property.put("description", declared.help() + " (" + Reference.takes(key) + fallback + ")");
            ArrayNode options = property.putArray("anyOf").add(value(key.type(), declared));
            if (key.nullable()) {
                options.addObject().putArray("enum").addNull().add("null").add("none");
            }
        }
        return schema;
    }

    private static ObjectNode value(ValueType type, Param declared) {
        ObjectNode schema = object();
        if (type instanceof ValueType.Many many) {
            ObjectNode item = value(many.item(), declared);
            schema.putArray("anyOf")
                    .add(object().put("type", "array").<ObjectNode>set("items", item))
                    .add(item);
        } else if (type instanceof ValueType.Pick pick) {
            schema.put("$ref", "#/definitions/" + idOf(pick.kind()));
        } else if (type instanceof ValueType.Words words) {
            words.constants().keySet().forEach(schema.putArray("enum")::add);
        } else if (type instanceof ValueType.Section section) {
            List<Key> keys = Shape.of(section.record()).keys();
            ArrayNode options = schema.putArray("anyOf").add(section(keys));
            keys.stream()
                    .filter(key -> key.name().equals(Layers.TYPE))
                    .forEach(key -> options.add(value(key.type(), key.declared())));
        } else if (type == ValueType.Simple.FLAG) {
            schema.put("type", "boolean");
        } else if (type == ValueType.Simple.TEXT || type == ValueType.Simple.FILE) {
            schema.put("type", "string");
        } else {
            number(schema, type, declared);
        }
        return schema;
    }

    private static void number(ObjectNode schema, ValueType type, Param declared) {
        Unit unit = declared.unit();
        if (unit != Unit.NONE && unit != Unit.SHARE) {
            ArrayNode options = schema.putArray("anyOf");
            options.addObject().put("type", "string").put("pattern", "\\d.*[^\\d\\s]");
            if (unit != Unit.POWER && unit != Unit.DECIBELS) {
                options.addObject().put("const", 0);
            }
            return;
        }
        // Some YAML readers take 1e-3 for a text, and 10 % is one.
        schema.put("pattern", "\\d")
                .putArray("type")
                .add(type == ValueType.Simple.REAL ? "number" : "integer")
                .add("string");
        if (!declared.min().isEmpty()) {
            schema.put("minimum", Scalars.limit(declared.min(), unit, 0));
        }
        if (!declared.max().isEmpty()) {
            schema.put("maximum", Scalars.limit(declared.max(), unit, 0));
        }
    }

    private static String idOf(Class<?> kind) {
        return Offers.nameOf(kind).replaceAll("\\W+", "-");
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
