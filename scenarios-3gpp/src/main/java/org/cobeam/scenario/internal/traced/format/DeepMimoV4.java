package org.cobeam.scenario.internal.traced.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.config.spi.array.ArrayFile;
import org.cobeam.config.spi.array.NumericArray;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.traced.format.RayTable.Direction;
import org.cobeam.scenario.spi.drop.Position;

/**
 * A DeepMIMO v4 folder: params.json, and a file [receivers, paths] for each quantity, transmitter and set of receivers.
 * Power is in dBW for 1 W sent, and NaN where there is no path. The package adds no carrier term to the phase.
 */
final class DeepMimoV4 {
    static final String RAYS =
            "(power|phase|delay|ao[ad]_az|ao[ad]_el|[rt]x_pos)_t(\\d{1,6})_tx(\\d{1,6})_r(\\d{1,6})\\.(npz|mat|npy)";
    static final String FILES = "params\\.json " + RAYS;

    private static final List<String> QUANTITIES =
            List.of("power", "phase", "delay", "aod_el", "aod_az", "aoa_el", "aoa_az");
    private static final int LARGEST_PARAMS_BYTES = 1 << 26;

    private final SourceRequest request;
    private final RayTable table;
    private final Map<Part, Path> files = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    private record Transmitter(int set, int index) {}

    private record Part(String quantity, Transmitter from, int receiverSet) {}

    DeepMimoV4(SourceRequest request) {
        this.request = request;
        table = new RayTable(request.source());
        Pattern pattern = Pattern.compile(RAYS);
        for (Path file : request.files()) {
            Matcher name = pattern.matcher(SourceRequest.nameOf(file));
            if (name.matches()) {
                Transmitter from = new Transmitter(Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3)));
                files.putIfAbsent(new Part(name.group(1), from, Integer.parseInt(name.group(4))), file);
            }
        }
    }

    TracedScene read() {
        JsonNode params = params();
        OptionalDouble carrierHz =
                request.carrier(params.at("/rt_params/frequency").asDouble());
        request.checkStep(1, remarks);
        List<Transmitter> all = files.keySet().stream()
                .map(Part::from)
                .distinct()
                .sorted(Comparator.comparingInt(Transmitter::set).thenComparingInt(Transmitter::index))
                .toList();
        List<Transmitter> cells = request.cellsAmong(all);
        List<Integer> sets = userSets(all);
        remarkOnSets(params, all.size());
        for (Transmitter cell : cells) {
            sets.forEach(set -> QUANTITIES.forEach(quantity -> file(new Part(quantity, cell, set))));
        }
        List<List<Position>> places = new ArrayList<>();
        for (int set : sets) {
            NumericArray rows = array(new Part("rx_pos", cells.get(0), set));
            places.add(SourceRequest.places(rows, rows.shape().size() < 2 ? 1 : rows.length(0)));
        }
        List<Position> cellPlaces = new ArrayList<>();
        ReadingProgress progress = request.progress();
        for (Transmitter cell : cells) {
            progress.advanced(cellPlaces.size(), cells.size());
            cellPlaces.addAll(SourceRequest.places(array(new Part("tx_pos", cell, sets.get(0))), 1));
            for (int i = 0; i < sets.size(); i++) {
                addRays(cell, sets.get(i), places.get(i).size());
            }
            table.endCell();
        }
        List<Position> joined = places.stream().flatMap(List::stream).toList();
        return new TracedScene(
                "DeepMIMO v4", carrierHz, cells.size(), joined.size(), cellPlaces, joined, table, remarks);
    }

    private JsonNode params() {
        Path file = request.needed("params\\.json", "params.json, which gives the carrier");
        try {
            // Python writes NaN and Infinity into JSON.
            JsonNode params = new ObjectMapper()
                    .reader()
                    .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .readTree(TextFiles.read(file, LARGEST_PARAMS_BYTES));
            if (params.at("/rt_params/frequency").isMissingNode()) {
                throw new InputException(file + ": has no rt_params.frequency");
            }
            return params;
        } catch (JsonProcessingException e) {
            throw new InputException(file + ": is truncated, or is not JSON");
        }
    }

    /** A set that also transmits is one of base stations, unless there is no other. */
    private List<Integer> userSets(List<Transmitter> transmitters) {
        List<Integer> all = files.keySet().stream()
                .map(Part::receiverSet)
                .distinct()
                .sorted()
                .toList();
        List<Integer> users = all.stream()
                .filter(set -> transmitters.stream().noneMatch(from -> from.set() == set))
                .toList();
        if (!users.isEmpty() && users.size() < all.size()) {
            remarks.add("the links between base stations are passed over");
        }
        return users.isEmpty() ? all : users;
    }

    private void remarkOnSets(JsonNode params, int transmitters) {
        long listed = 0;
        for (JsonNode set : params.path("txrx_sets")) {
            listed += set.path("is_tx").asBoolean() ? set.path("num_points").asLong() : 0;
            if (set.path("is_tx").asBoolean()
                    && !set.path("dual_pol").asBoolean()
                    && set.path("num_ant").asInt() > 1) {
                throw request.error("was traced for each antenna of an array, which would be taken for cells;"
                        + " trace with one antenna, or a synthetic array");
            }
        }
        if (listed > transmitters) {
            remarks.add(
                    "params.json lists " + listed + " transmitters, but the folder has the files of " + transmitters);
        }
    }

    private Path file(Part part) {
        Path file = files.get(part);
        if (file == null) {
            throw request.error(String.format(
                    Locale.ROOT,
                    "lacks %s_t%03d_tx%03d_r%03d.npz (or .mat)",
                    part.quantity(),
                    part.from().set(),
                    part.from().index(),
                    part.receiverSet()));
        }
        return file;
    }

    private NumericArray array(Part part) {
        ArrayFile file = ArrayFile.open(file(part));
        return (file.entries().size() == 1 ? file.entries().get(0) : file.get(part.quantity())).read();
    }

    private void addRays(Transmitter cell, int set, int positions) {
        NumericArray[] arrays = QUANTITIES.stream()
                .map(quantity -> array(new Part(quantity, cell, set)))
                .toArray(NumericArray[]::new);
        int paths = arrays[0].length(1);
        for (NumericArray array : arrays) {
            if (array.shape().size() > 2 || array.length(0) != positions || array.length(1) != paths) {
                throw array.error(
                        "has the shape " + array.shape() + ", but [receivers, paths] is " + List.of(positions, paths));
            }
        }
        for (int position = 0; position < positions; position++) {
            for (int path = 0; path < paths; path++) {
                double gainDb = arrays[0].at(position, path);
                if (Double.isNaN(gainDb) || gainDb == Double.NEGATIVE_INFINITY) {
                    continue;
                }
                String fault = table.add(
                        gainDb,
                        arrays[1].at(position, path) / 360,
                        arrays[2].at(position, path),
                        new Direction(arrays[3].at(position, path), arrays[4].at(position, path)),
                        new Direction(arrays[5].at(position, path), arrays[6].at(position, path)));
                if (!fault.isEmpty()) {
                    throw arrays[0].error("path " + path + " of receiver " + position + " has " + fault);
                }
            }
            table.endPosition();
        }
    }
}
