package org.cobeam.scenario.internal.traced.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.config.spi.array.ArrayFile;
import org.cobeam.config.spi.array.NumericArray;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.scenario.internal.traced.format.RayTable.Direction;
import org.cobeam.scenario.spi.drop.Position;

/**
 * A DeepMIMO v3 folder: params.mat, and for each base station and range of users a cell array of matrices [8, paths]. Their
 * rows are phase, delay, power in dBm, arrival azimuth and zenith, departure azimuth and zenith, and line of sight.
 */
final class DeepMimoV3 {
    static final String RAYS = "BS(\\d{1,6})_UE_(\\d{1,9})-(\\d{1,9})\\.mat";
    private static final String PARAMS = "(.*\\.)?params\\.mat";
    static final String FILES = PARAMS + " BS\\d+_BS\\.mat " + RAYS;

    private static final int USED_ROWS = 7;

    private final SourceRequest request;
    private final RayTable table;
    private final Map<Integer, Map<Span, Path>> filesOfStations = new TreeMap<>();
    private final Set<Span> spans =
            new TreeSet<>(Comparator.comparingInt(Span::first).thenComparingInt(Span::end));
    private final Map<Span, List<Position>> places = new LinkedHashMap<>();
    private final List<Position> cellPlaces = new ArrayList<>();
    private final Set<String> remarks = new TreeSet<>();

    private record Span(int first, int end) {}

    DeepMimoV3(SourceRequest request) {
        this.request = request;
        table = new RayTable(request.source());
        Pattern pattern = Pattern.compile(RAYS);
        for (Path file : request.files()) {
            Matcher name = pattern.matcher(SourceRequest.nameOf(file));
            if (name.matches()) {
                Span span = new Span(Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3)));
                spans.add(span);
                filesOfStations
                        .computeIfAbsent(Integer.valueOf(name.group(1)), unseen -> new HashMap<>())
                        .put(span, file);
            }
        }
    }

    TracedScene read() {
        ArrayFile params = ArrayFile.open(request.needed(PARAMS, "params.mat, which gives the carrier and the power"));
        OptionalDouble carrierHz = request.carrier(SourceRequest.scalar(params.get("carrier_freq")));
        double sentDbm = SourceRequest.scalar(params.get("transmit_power"));
        request.checkStep(1, new ArrayList<>());
        params.find("num_BS")
                .map(SourceRequest::scalar)
                .filter(listed -> listed > filesOfStations.size())
                .ifPresent(listed -> remarks.add("params.mat lists " + Math.round(listed)
                        + " base stations, but the folder has the files of " + filesOfStations.size()));
        List<Integer> stations = request.cellsAmong(List.copyOf(filesOfStations.keySet()));
        stations.forEach(station -> spans.forEach(span -> file(station, span)));
        ReadingProgress progress = request.progress();
        long done = 0;
        for (int station : stations) {
            int placed = cellPlaces.size();
            for (Span span : spans) {
                progress.advanced(done++, (long) stations.size() * spans.size());
                ArrayFile file = ArrayFile.open(file(station, span));
                addRays(file, span, sentDbm);
                if (cellPlaces.size() == placed) {
                    file.find("tx_loc").ifPresent(entry -> cellPlaces.addAll(SourceRequest.places(entry.read(), 1)));
                }
            }
            if (cellPlaces.size() == placed) {
                placeAmongStations(station).ifPresent(cellPlaces::add);
            }
            table.endCell();
        }
        List<Position> joined = places.values().stream().flatMap(List::stream).toList();
        return new TracedScene(
                "DeepMIMO v3",
                carrierHz,
                stations.size(),
                joined.size(),
                cellPlaces.size() == stations.size() ? cellPlaces : List.of(),
                joined,
                table,
                List.copyOf(remarks));
    }

    /** Older scenarios give a base station's place only as a receiver of the links between stations. */
    private Optional<Position> placeAmongStations(int station) {
        return request.named("BS" + station + "_BS\\.mat").stream()
                .map(file -> ArrayFile.open(file).get("rx_locs").read())
                .filter(rows -> station >= 1 && station <= rows.length(0))
                .map(rows -> SourceRequest.places(rows, rows.length(0)).get(station - 1))
                .findFirst();
    }

    private Path file(int station, Span span) {
        Path file = filesOfStations.getOrDefault(station, Map.of()).get(span);
        if (file == null) {
            throw request.error("lacks BS" + station + "_UE_" + span.first() + "-" + span.end() + ".mat");
        }
        return file;
    }

    private void addRays(ArrayFile file, Span span, double sentDbm) {
        List<NumericArray> users = file.fieldOfCells("channels", "p")
                .or(() -> {
                    remarks.add("of its polarisations, only channels_VV is used");
                    return file.fieldOfCells("channels_VV", "p");
                })
                .orElseThrow(() -> file.error("has no cell array 'channels' of MATLAB version 5 to 7"));
        List<Position> known = places.computeIfAbsent(
                span, unseen -> SourceRequest.places(file.get("rx_locs").read(), users.size()));
        if (known.size() != users.size()) {
            throw file.error("has " + users.size() + " users, and another base station's file has " + known.size());
        }
        for (int user = 0; user < users.size(); user++) {
            NumericArray p = users.get(user);
            int paths = p.size() == 0 ? 0 : p.length(1);
            if (paths > 0 && (p.shape().size() != 2 || p.length(0) < USED_ROWS)) {
                throw p.error("user " + (user + 1) + " has the shape " + p.shape() + ", but must be [8, paths]");
            }
            if (paths > 0 && p.length(0) > USED_ROWS + 1) {
                remarks.add("its Doppler rows are passed over, since `fading` sets the users' speed");
            }
            for (int path = 0; path < paths; path++) {
                String fault = table.add(
                        p.at(2, path) - sentDbm,
                        p.at(0, path) / 360,
                        p.at(1, path),
                        new Direction(p.at(6, path), p.at(5, path)),
                        new Direction(p.at(4, path), p.at(3, path)));
                if (!fault.isEmpty()) {
                    throw p.error("path " + (path + 1) + " of user " + (user + 1) + " has " + fault);
                }
            }
            table.endPosition();
        }
    }
}
