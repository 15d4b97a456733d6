package org.cobeam.examples.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Describes the files, columns, metrics and JSON fields that tiny runs of each command write. */
final class ResultColumns {
    private static final String SCENARIO = """
            preset: pico-hex
            cells: 3
            antennas: 2
            schemes: [max-slnr, free-set]
            stop: {ci95: 0, min_drops: 2}
            sweep: {drops: [2], tx_power: [30 dBm]}
            """;

    /** Some metrics exist only under some traffic. */
    private static final String EVERY_TRAFFIC = """
            users_per_cell: 2
            warm_up: 0 ms
            duration: 120 ms
            traffic:
              type: mix
              parts:
                - {traffic: {type: ftp3, arrival_rate: 50 /s, file_size: 3 kB}}
                - {traffic: {type: xr, rate: 1 Mbit/s}}
                - {traffic: voip}
                - {traffic: {type: trace, file: arrivals.csv}}
            """;

    private static final String TRACES = "--trace=packets,allocations,backhaul,handovers,pcap";

    private final Surface surface = new Surface();
    private final ObjectMapper json = new ObjectMapper();

    private ResultColumns() {}

    static Surface describe(Path scratch) throws IOException {
        ResultColumns results = new ResultColumns();
        Files.writeString(scratch.resolve("arrivals.csv"), "time_ms,bytes\n1,100\n");
        Path packets = Files.writeString(scratch.resolve("run.yaml"), SCENARIO + EVERY_TRAFFIC);
        Recorder.cobeam("run", packets, "--out", scratch.resolve("run"), "--threads=1", "--host=embedded", TRACES);
        results.addFolder(scratch.resolve("run"));
        Path snapshots = Files.writeString(scratch.resolve("rates.yaml"), SCENARIO);
        Recorder.cobeam("rates", snapshots, "--out", scratch.resolve("rates"), "--threads=1");
        results.addFolder(scratch.resolve("rates"));
        Path channels = Files.writeString(scratch.resolve("h.csv"), "cell,user,antenna,re,im\n0,0,0,1,0\n0,0,1,0,1\n");
        String beams = Recorder.cobeam("beams", channels, "--noise=0.1", "--scheme=free-set");
        results.addJson("beams ", results.json.readTree(beams));
        return results.surface;
    }

    private void addFolder(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> Files.isRegularFile(file) && !file.startsWith(folder.resolve("journal")))
                    .toList();
        }
        for (Path file : files) {
            String place = folder.relativize(file).toString().replace('\\', '/');
            String name = folder.getFileName() + " " + place.replaceFirst("^traces/[^/]+/", "traces/POINT/");
            surface.add(name);
            if (name.endsWith(".csv")) {
                addTable(name, Files.readAllLines(file));
            } else if (name.endsWith(".json")) {
                addJson(name + " ", json.readTree(file.toFile()));
            }
        }
    }

    private void addTable(String name, List<String> lines) {
        surface.add(name, Breaks.COLUMNS + lines.get(0));
        List<String> header = List.of(lines.get(0).split(","));
        for (String column : List.of("scheme", "metric", "quantity")) {
            if (header.contains(column)) {
                lines.stream()
                        .skip(1)
                        .forEach(line ->
                                surface.add(name + " " + column + " " + line.split(",")[header.indexOf(column)]));
            }
        }
    }

    /** A resolved scenario is not opened: its keys are those of {@link ScenarioKeys}. */
    private void addJson(String path, JsonNode node) {
        surface.add(path.strip());
        surface.addIf(!node.isNull(), path.strip(), node.getNodeType().name().toLowerCase(Locale.ROOT));
        if (node.isArray()) {
            node.forEach(item -> addJson(path + "[]", item));
        } else if (!path.endsWith(".scenario")) {
            node.properties().forEach(field -> addJson(path + "." + field.getKey(), field.getValue()));
        }
    }
}
