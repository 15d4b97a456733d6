package org.cobeam.config.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cobeam.config.internal.yaml.Items;
import org.cobeam.config.internal.yaml.Layers;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Writes the plain trees of resolved scenarios. */
public final class Trees {
    private Trees() {}

    /** Writes a scenario file with one line for each top-level key, and one for each item of a list of sections. */
    public static String yaml(Map<String, ?> tree) {
        StringBuilder text = new StringBuilder();
        tree.forEach((key, value) -> {
            text.append(key).append(':');
            if (value instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance)) {
                items.forEach(item -> text.append("\n  - ").append(flow(item)));
            } else {
                text.append(' ').append(flow(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    /** Writes a value on one line. */
    public static String flow(Object value) {
        DumpSettings settings = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.FLOW)
                .setSplitLines(false)
                .setDereferenceAliases(true)
                .build();
        // Inside brackets a lone scalar gets no document markers.
        String list = new Dump(settings).dumpToString(List.of(value)).strip();
        return list.substring(1, list.length() - 1);
    }

    /** Returns the value at a dotted key as text, or an empty text where there is none. */
    public static String textAt(Object tree, String key) {
        if (key.isEmpty()) {
            return tree instanceof String text ? text : flow(tree);
        }
        Map<String, Object> children = new LinkedHashMap<>();
        if (tree instanceof Map<?, ?> map) {
            map.forEach((name, child) -> children.put(name.toString(), child));
        } else if (tree instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                Object item = list.get(i);
                String label = item instanceof Map<?, ?> ? textAt(item, Items.LABEL) : "";
                children.put(label.isEmpty() ? textAt(item, Layers.TYPE) : label, item);
                children.putIfAbsent(Integer.toString(i), item);
            }
        } else {
            children.put(Layers.TYPE, tree);
        }
        return children.entrySet().stream()
                .filter(child -> (key + ".").startsWith(child.getKey() + "."))
                .findFirst()
                .map(child -> textAt(
                        child.getValue(),
                        key.substring(Math.min(key.length(), child.getKey().length() + 1))))
                .orElse("");
    }

    /** Takes a dotted key out of a tree of maps, if it is there. */
    static void remove(Map<?, ?> tree, String key) {
        int dot = key.indexOf('.');
        if (dot < 0) {
            tree.remove(key);
        } else if (tree.get(key.substring(0, dot)) instanceof Map<?, ?> section) {
            remove(section, key.substring(dot + 1));
        }
    }
}
