package org.cobeam.config.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cobeam.config.internal.binding.Binder;
import org.cobeam.config.internal.yaml.Mistakes;
import org.cobeam.config.internal.yaml.Node;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.internal.yaml.Origin;
import org.cobeam.config.internal.yaml.Places;
import org.cobeam.config.internal.yaml.YamlReader;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;

/**
 * What the user wrote for a scenario, not yet checked.
 *
 * @param file the file as the user named it, or a stand-in, for messages
 * @param folder the absolute folder that the text's paths are relative to
 * @param copies for a shipped scenario, the local copy of each input file by its absolute path at home
 */
public record Source(
        String file, String text, Path folder, List<Setting> overrides, Offers offers, Map<String, Path> copies) {
    /**
     * One {@code --set}.
     *
     * @param workingFolder where a relative path in the value is looked for first
     */
    public record Setting(String key, String value, String workingFolder) implements java.io.Serializable {}

    /** Reads a scenario file. */
    public static Source read(Path file, Offers offers) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        return new Source(
                file.toString(), TextFiles.read(file, YamlReader.MOST_BYTES), folder, List.of(), offers, Map.of());
    }

    /** Takes a text whose paths are relative to the working folder. */
    public static Source ofText(String text, Offers offers) {
        return new Source("scenario", text, Path.of("").toAbsolutePath(), List.of(), offers, Map.of());
    }

    /** Adds an override. */
    public Source with(String key, String value) {
        Setting setting =
                new Setting(key.strip(), value, Path.of("").toAbsolutePath().toString());
        return new Source(
                file,
                text,
                folder,
                Stream.concat(overrides.stream(), Stream.of(setting)).toList(),
                offers,
                copies);
    }

    Binder binder(Mistakes mistakes) {
        return new Binder(offers, copies, origin(), mistakes);
    }

    Origin origin() {
        return new Origin(file, 1, List.of(folder), true);
    }

    Node.Mapping document() {
        Node root = YamlReader.read(text, origin());
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        if (Node.isNull(root) && !(overrides.isEmpty() && text.isBlank() && !file.equals("scenario"))) {
            return new Node.Mapping(List.of(), origin());
        }
        throw new InputException(root.origin().place() + ": " + (Node.isNull(root) ? "is empty; " : "")
                + "a scenario consists of lines such as 'cells: 7'; 'cobeam init' writes one to start from");
    }

    List<Keyed> overrideNodes() {
        return overrides.stream().map(this::node).toList();
    }

    private Keyed node(Setting setting) {
        String place =
                "--set " + Names.quote(setting.key() + "=" + setting.value()).replace("'", "");
        Origin origin = new Origin(place, 0, List.of(Path.of(setting.workingFolder()), folder), true);
        if (setting.value().isBlank()) {
            throw new InputException(place + ": the value is missing; write null to unset a key");
        }
        return new Keyed(Places.dotted(setting.key()), YamlReader.read(setting.value(), origin), origin);
    }
}
