package org.cobeam.campaign.spi.work;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cobeam.campaign.internal.store.Json;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.summary.Horizon;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.config.spi.key.FolderFiles;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.config.Choice;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.drop.SnapshotSink;
import org.cobeam.scenario.spi.settings.CampaignSettings;
import org.jspecify.annotations.Nullable;

/** Describes checked sweep points for the result folder, and gives each the id under which its work is kept. */
final class Planner {
    private static final int ID_LENGTH = 24;

    private final Mode mode;
    private final String codeSha256;
    private final @Nullable OneDrop only;
    private final Map<String, String> inputHashes = new LinkedHashMap<>();

    private Planner(Mode mode, String codeSha256, @Nullable OneDrop only) {
        this.mode = mode;
        this.codeSha256 = codeSha256;
        this.only = only;
    }

    static Plan plan(
            Mode mode, Scenario scenario, List<Point> points, @Nullable OneDrop only, @Nullable Driver driver) {
        Offers offers = scenario.source().offers();
        List<String> code = new ArrayList<>(
                offers.pluginFiles().stream().map(Path::toString).toList());
        String codeSha256 = offers.fingerprint();
        if (driver != null) {
            code.add("driver " + driver.description());
            codeSha256 = Hashing.sha256()
                    .hashString(codeSha256 + driver.sha256(), StandardCharsets.UTF_8)
                    .toString();
        }
        Planner planner = new Planner(mode, codeSha256, only);
        Map<Path, List<Path>> inputs = new LinkedHashMap<>();
        points.forEach(point -> point.inputFiles().forEach(input -> inputs.put(input, point.filesOf(input))));
        // A shipped scenario names its files as they are at home, and reads local copies.
        scenario.source()
                .copies()
                .forEach((name, copy) -> planner.hash(name, copy, inputs.getOrDefault(copy, List.of())));
        inputs.forEach((input, files) -> planner.hash(input.toString(), input, files));
        return new Plan(
                mode,
                scenario.name(),
                Engine.MODEL_VERSION,
                List.copyOf(code),
                codeSha256,
                planner.inputHashes.entrySet().stream()
                        .map(file -> new Plan.InputFile(file.getKey(), file.getValue()))
                        .toList(),
                List.copyOf(points.get(0).swept().keySet()),
                points.stream().map(planner::plan).toList());
    }

    /** A folder's hash is that of its files' names and hashes. */
    private void hash(String name, Path input, List<Path> files) {
        inputHashes.computeIfAbsent(name, unused -> {
            if (!Files.isDirectory(input)) {
                return sha256(input);
            }
            StringBuilder listing = new StringBuilder();
            ReadingProgress progress = new ReadingProgress("Hashing " + name);
            for (int i = 0; i < files.size(); i++) {
                progress.advanced(i, files.size());
                listing.append(sha256(files.get(i)) + "  " + FolderFiles.nameIn(input, files.get(i)) + "\n");
            }
            return Hashing.sha256().hashString(listing, StandardCharsets.UTF_8).toString();
        });
    }

    private static String sha256(Path file) {
        try {
            return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private PointPlan plan(Point point) {
        CampaignSettings settings = point.settings().campaign();
        List<String> labels =
                point.settings().schemes().stream().map(Choice::label).toList();
        String baseline = Objects.requireNonNullElse(settings.baseline(), labels.get(0));
        return new PointPlan(
                id(point, baseline),
                List.copyOf(point.swept().values()),
                labels,
                labels.indexOf(baseline),
                only == null ? 0 : only.drop(),
                only == null ? settings.drops() : 1,
                only == null ? stopRule(point, settings.stop()) : null,
                point.resolved());
    }

    private PointPlan.@Nullable StopRule stopRule(Point point, CampaignSettings.@Nullable Stop stop) {
        if (stop == null) {
            return null;
        }
        String metric = Objects.requireNonNullElse(stop.metric(), mode.mainMetric());
        if (mode == Mode.RATES && !SnapshotSink.METRICS.contains(metric)) {
            throw point.locate(Horizon.unknownMetric(metric, SnapshotSink.METRICS));
        }
        return new PointPlan.StopRule(
                metric,
                Objects.requireNonNullElse(stop.ci95(), Double.NaN),
                Objects.requireNonNullElse(stop.relativeCi95(), Double.NaN),
                stop.minDrops());
    }

    /** Hashes what decides a task's outcome, and nothing that only decides which tasks to run. */
    private String id(Point point, String baseline) {
        Map<String, Object> keys = new TreeMap<>(point.resolved());
        keys.keySet().removeAll(List.of("drops", "stop", "baseline"));
        if (mode == Mode.RATES) {
            // Snapshots are too many to keep, so a block holds their differences from one baseline.
            keys.put("baseline", baseline);
        } else {
            keys.remove("sampled_drops");
        }
        List<Object> parts =
                List.of(mode, Engine.MODEL_VERSION, codeSha256, only == null ? "" : only.drop(), portable(keys));
        return Hashing.sha256()
                .hashString(Json.compact(parts), StandardCharsets.UTF_8)
                .toString()
                .substring(0, ID_LENGTH);
    }

    /** Puts each input file's hash in place of its path, and spells numbers alike on every JDK. */
    private Object portable(Object node) {
        if (node instanceof Map<?, ?> map) {
            Map<String, Object> copy = new TreeMap<>();
            map.forEach((key, item) -> copy.put(String.valueOf(key), item == null ? "" : portable(item)));
            return copy;
        }
        if (node instanceof List<?> list) {
            return list.stream().map(this::portable).toList();
        }
        return node instanceof Double number
                ? Double.toHexString(number)
                : inputHashes.getOrDefault(node.toString(), node.toString());
    }
}
