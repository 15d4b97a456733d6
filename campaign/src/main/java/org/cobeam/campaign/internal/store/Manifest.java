package org.cobeam.campaign.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.core.InputException;

/**
 * The file run.json.
 *
 * @param version the release that last wrote it
 * @param complete whether the result files belong to this plan
 * @param wallTimeS the time of the command that completed it
 * @param assumptions the warm-up that was chosen, and the idealisations in force; format 1 has none
 * @param notes how the user's files were read
 */
public record Manifest(
        Plan plan,
        String version,
        boolean complete,
        double wallTimeS,
        List<String> warnings,
        List<String> assumptions,
        List<String> notes) {
    public static final String FILE = "run.json";
    private static final int FORMAT = 2;

    public static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(folder + " is not a result folder: "
                    + (Files.exists(folder) ? "it has no " + FILE : "it does not exist"));
        }
        Json.Node root = Json.read(file);
        int format = root.get("format").number().intValue();
        if (format < 1 || format > FORMAT) {
            throw new InputException(file + " has format " + format + ", and this release reads formats 1 to " + FORMAT
                    + "; use the release that wrote it, or a later one");
        }
        String command = root.get("command").text();
        Plan plan = new Plan(
                Arrays.stream(Mode.values())
                        .filter(mode -> mode.toString().equals(command))
                        .findFirst()
                        .orElseThrow(() -> new InputException(file + " is damaged: unknown command " + command)),
                root.get("name").text(),
                root.get("model_version").number().intValue(),
                root.get("plugins").texts(),
                root.get("plugins_sha256").text(),
                Plan.InputFile.read(root.get("inputs")),
                root.get("swept_keys").texts(),
                root.get("points").items().stream().map(PointPlan::read).toList());
        if (plan.points().isEmpty()) {
            throw new InputException(file + " is damaged: it lists no point");
        }
        return new Manifest(
                plan,
                root.get("version").text(),
                root.get("complete").flag(),
                root.get("wall_time_s").real(),
                root.get("warnings").texts(),
                root.get("assumptions").present() ? root.get("assumptions").texts() : List.of(),
                root.get("notes").present() ? root.get("notes").texts() : List.of());
    }

    public void write(Path folder) throws IOException {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", FORMAT);
        root.put("version", version);
        root.put("model_version", plan.modelVersion());
        root.put("command", plan.mode().toString());
        root.put("name", plan.name());
        root.put("complete", complete);
        root.put("wall_time_s", wallTimeS);
        root.put("warnings", warnings);
        root.put("assumptions", assumptions);
        root.put("notes", notes);
        root.put("plugins", plan.plugins());
        root.put("plugins_sha256", plan.pluginsSha256());
        root.put("inputs", plan.inputs());
        root.put("scenario", plan.scenario());
        root.put("swept_keys", plan.sweptKeys());
        root.put("points", plan.points());
        PendingFile.write(folder.resolve(FILE), Json.indented(root));
    }

    /** Returns the version of this release. */
    public static String release() throws IOException {
        try (InputStream in = Objects.requireNonNull(Manifest.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }
}
