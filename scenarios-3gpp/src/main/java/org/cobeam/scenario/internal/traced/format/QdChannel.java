package org.cobeam.scenario.internal.traced.format;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.traced.format.RayTable.Direction;
import org.cobeam.scenario.spi.drop.Position;

/**
 * A scenario of ns-3's qd-channel. For each time step, a link's file has the number of paths and then seven lines: delay,
 * gain in dB, phase in radians, and the zenith and azimuth of departure and of arrival. The phase lacks the carrier's term.
 */
final class QdChannel {
    static final String RAYS = "Tx(\\d{1,6})Rx(\\d{1,6})\\.txt";
    private static final String SETTINGS = "paraCfgCurrent\\.txt";
    private static final String PLACES = "NodesPosition\\.csv";
    static final String FILES =
            "Input/" + SETTINGS + " Output/Ns3/NodesPosition/" + PLACES + " Output/Ns3/QdFiles/" + RAYS;

    private static final int LINES = 7;
    private static final int LARGEST_TEXT_BYTES = 1 << 24;
    private static final Splitter FIELDS = Splitter.on(',').trimResults().omitEmptyStrings();

    private final SourceRequest request;
    private final RayTable table;
    private final Map<List<Integer>, Path> files = new HashMap<>();
    private final Set<Integer> senders = new TreeSet<>();
    private final Set<Integer> receivers = new TreeSet<>();
    private final List<String> remarks = new ArrayList<>();

    QdChannel(SourceRequest request) {
        this.request = request;
        table = new RayTable(request.source());
        Pattern pattern = Pattern.compile(RAYS);
        for (Path file : request.files()) {
            Matcher name = pattern.matcher(SourceRequest.nameOf(file));
            if (name.matches()) {
                List<Integer> link = List.of(Integer.valueOf(name.group(1)), Integer.valueOf(name.group(2)));
                files.put(link, file);
                senders.add(link.get(0));
                receivers.add(link.get(1));
            }
        }
    }

    TracedScene read() {
        Path settings = request.needed(SETTINGS, "Input/paraCfgCurrent.txt, which gives the carrier");
        OptionalDouble carrierHz = request.carrier(setting(settings, "carrierFrequency")
                .orElseThrow(() -> new InputException(settings + ": has no carrierFrequency")));
        int steps = (int) Math.max(1, setting(settings, "numberOfTimeDivisions").orElse(1.0));
        request.checkStep(steps, remarks);
        List<Integer> cells = cells();
        List<Integer> users =
                receivers.stream().filter(node -> !cells.contains(node)).toList();
        if (users.isEmpty()) {
            throw request.error("every node is a cell, which leaves no user; see layout.transmitters");
        }
        ReadingProgress progress = request.progress();
        long done = 0;
        for (int cell : cells) {
            for (int user : users) {
                progress.advanced(done++, (long) cells.size() * users.size());
                Path file = files.get(List.of(cell, user));
                if (file == null) {
                    throw request.error("lacks Output/Ns3/QdFiles/Tx" + cell + "Rx" + user + ".txt");
                }
                addLink(file, steps, carrierHz.getAsDouble());
                table.endPosition();
            }
            table.endCell();
        }
        return new TracedScene(
                "qd-channel", carrierHz, cells.size(), users.size(), places(cells), places(users), table, remarks);
    }

    private List<Integer> cells() {
        if (!request.transmitters().isEmpty()) {
            return request.transmitters();
        }
        List<Integer> onlySending =
                senders.stream().filter(node -> !receivers.contains(node)).toList();
        List<Integer> cells = onlySending.isEmpty() ? List.of(senders.iterator().next()) : onlySending;
        remarks.add("nothing marks a node as a cell, so the cells are nodes " + cells
                + " and the others are users; layout.transmitters names the cells");
        return cells;
    }

    private static Optional<Double> setting(Path file, String name) {
        Matcher line = Pattern.compile("(?m)^" + name + "\\h+(\\S+)").matcher(TextFiles.read(file, LARGEST_TEXT_BYTES));
        return line.find() ? Optional.of(number(line.group(1), file + ": " + name)) : Optional.empty();
    }

    private List<Position> places(List<Integer> nodes) {
        List<Position> places = new ArrayList<>();
        for (Path file : request.named(PLACES)) {
            List<String> lines =
                    TextFiles.read(file, LARGEST_TEXT_BYTES).lines().toList();
            for (int node : nodes) {
                String where = file + ":" + (node + 1);
                double[] xyz = node < lines.size() ? numbers(lines.get(node), where) : new double[0];
                if (xyz.length != 3 || !SourceRequest.onEarth(new Position(xyz[0], xyz[1]))) {
                    throw new InputException(where + ": must hold x,y,z of node " + node);
                }
                places.add(new Position(xyz[0], xyz[1]));
            }
        }
        return places;
    }

    /** Goes through all steps, so that a cut file is noticed whichever is wanted. */
    private void addLink(Path file, int steps, double carrierHz) {
        try (InputStream in = TextFiles.openBytes(file)) {
            BufferedReader reader = TextFiles.decode(file, in);
            int line = 0;
            for (int step = 0; step < steps; step++) {
                String count = next(reader, file, step, steps).strip();
                int countLine = ++line;
                if (!count.matches("\\d{1,6}")) {
                    throw new InputException(
                            file + ":" + line + ": " + Names.quote(count) + " is not a number of paths");
                }
                int paths = Integer.parseInt(count);
                double[][] rows = new double[LINES][];
                for (int row = 0; paths > 0 && row < LINES; row++) {
                    String text = next(reader, file, step, steps);
                    String where = file + ":" + ++line;
                    if (FIELDS.splitToStream(text).count() != paths) {
                        throw new InputException(
                                where + ": is truncated or damaged: it must have " + paths + " values");
                    }
                    rows[row] = step == request.step() ? numbers(text, where) : new double[0];
                }
                for (int path = 0; step == request.step() && path < paths; path++) {
                    String fault = table.add(
                            rows[1][path],
                            rows[2][path] / (2 * Math.PI) - carrierHz * rows[0][path],
                            rows[0][path],
                            new Direction(rows[3][path], rows[4][path]),
                            new Direction(rows[5][path], rows[6][path]));
                    if (!fault.isEmpty()) {
                        throw new InputException(file + ":" + countLine + ": path " + (path + 1) + " has " + fault);
                    }
                }
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static String next(BufferedReader reader, Path file, int step, int steps) throws IOException {
        String line = reader.readLine();
        if (line == null) {
            throw new InputException(file + ": is truncated: it ends in time step " + (step + 1) + " of " + steps);
        }
        return line;
    }

    private static double[] numbers(String line, String where) {
        return FIELDS.splitToStream(line)
                .mapToDouble(text -> number(text, where))
                .toArray();
    }

    /** MATLAB writes the gain of a blocked path as -Inf. */
    private static double number(String text, String where) {
        Double value = Doubles.tryParse(text.equals("-Inf") ? "-Infinity" : text);
        if (value == null) {
            throw new InputException(where + ": " + Names.quote(text) + " is not a number");
        }
        return value;
    }
}
