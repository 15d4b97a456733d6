package org.cobeam.examples.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Describes components and keys as {@code cobeam list} prints them, and presets as {@code cobeam check} resolves them. */
final class ScenarioKeys {
    private static final Pattern COMPONENT = Pattern.compile("\\*\\*`([^`]+)`\\*\\*.*");
    private static final Pattern KEY = Pattern.compile("\\| `([^`]+)` \\| ([^|]+) \\| `?([^|`]*)`? \\|.*");
    private static final Pattern RANGE = Pattern.compile("(.+) to (.+)");
    private static final String WORDS = "one of ";

    private ScenarioKeys() {}

    static Surface describe(Path scratch) throws IOException {
        Surface surface = new Surface();
        String kind = "";
        String owner = "scenario";
        surface.add(owner);
        for (String line : Recorder.cobeam("list", "--markdown").lines().toList()) {
            Matcher component = COMPONENT.matcher(line);
            Matcher key = KEY.matcher(line);
            if (line.startsWith("## ")) {
                kind = line.substring(3).toLowerCase(Locale.ROOT);
            } else if (component.matches()) {
                owner = kind + " " + component.group(1);
                surface.add(owner);
                if (kind.equals("preset")) {
                    Path file = Files.writeString(scratch.resolve("preset.yaml"), "preset: " + component.group(1));
                    Load yaml = new Load(LoadSettings.builder().build());
                    addResolved(surface, owner + " sets ", yaml.loadFromString(Recorder.cobeam("check", file)));
                }
            } else if (key.matches()) {
                addKey(surface, owner, key.group(1), key.group(2), key.group(3));
            }
        }
        return surface;
    }

    private static void addKey(Surface surface, String owner, String key, String takes, String fallback) {
        String name = owner + ": " + key;
        if (takes.endsWith(", required")) {
            int dot = key.lastIndexOf('.');
            String parent =
                    dot < 0 ? owner : owner + ": " + key.substring(0, dot).replaceFirst("\\[]$", "");
            surface.add(parent, Breaks.NEEDS + key);
        } else {
            surface.add(name, Breaks.DEFAULT + (fallback.isEmpty() ? "unset" : fallback));
        }
        String type = takes.replaceFirst(", required$", "");
        int words = type.indexOf(WORDS);
        if (words >= 0) {
            for (String word : type.substring(words + WORDS.length()).split(", ")) {
                surface.add(name, "takes " + type.substring(0, words) + "the word " + word);
            }
            return;
        }
        for (String part : type.split(",? or |, ")) {
            Matcher range = RANGE.matcher(part);
            if (range.matches()) {
                surface.add(name, Breaks.AT_LEAST + range.group(1), Breaks.AT_MOST + range.group(2));
            } else {
                boolean bound = part.startsWith(Breaks.AT_LEAST) || part.startsWith(Breaks.AT_MOST);
                surface.add(name, bound ? part : "takes " + part);
            }
        }
    }

    /** Treats {@code {type: x}} as {@code x}, so that a component may gain its first key. */
    private static void addResolved(Surface surface, String path, Object value) {
        if (value instanceof Map<?, ?> map) {
            String prefix = path.endsWith(" ") ? path : path + ".";
            map.forEach((key, item) -> addResolved(surface, key.equals("type") ? path : prefix + key, item));
        } else if (value instanceof List<?> list) {
            surface.add(path, "has " + list.size() + " items");
            for (int i = 0; i < list.size(); i++) {
                addResolved(surface, path + "[" + i + "]", list.get(i));
            }
        } else {
            surface.add(path, Breaks.DEFAULT + value);
        }
    }
}
