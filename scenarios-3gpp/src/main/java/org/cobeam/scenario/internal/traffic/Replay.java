package org.cobeam.scenario.internal.traffic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cobeam.config.spi.Source;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.Table;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;

/** Replays recorded packets. The rows may come in any order. */
@Component(name = "trace", help = "Replays a CSV file with the columns time, size and, optionally, user.")
public record Replay(
        @Param(
                help =
                        "The CSV file. Times count from the start of the warm-up. With no user column, every user gets every packet.")
        Path file)
        implements Traffic {
    private static final Column TIME =
            Column.required("time", "timestamp", "arrival").in(Unit.TIME);
    private static final Column SIZE =
            Column.required("size", "bytes", "length", "packet_size").in(Unit.SIZE, "B");
    private static final Column USER = Column.optional("user", "ue");
    private static final int EVERYONE = -1;

    private record Arrival(long timeNs, int bytes, int user) {}

    @Override
    public void check(int users) {
        read(users);
    }

    @Override
    public Source open(List<Flow> flows) {
        List<Arrival> arrivals = read(Integer.MAX_VALUE);
        Map<Integer, List<Flow>> receivers = new HashMap<>(flows.stream().collect(Collectors.groupingBy(Flow::user)));
        receivers.put(EVERYONE, flows);
        return new Source() {
            private int next;

            @Override
            public void offerUntil(long nowNs) {
                for (; next < arrivals.size() && arrivals.get(next).timeNs() <= nowNs; next++) {
                    Arrival arrival = arrivals.get(next);
                    receivers
                            .getOrDefault(arrival.user(), List.of())
                            .forEach(flow -> flow.offerPacket(arrival.timeNs(), arrival.bytes()));
                }
            }
        };
    }

    private List<Arrival> read(int users) {
        List<Arrival> arrivals = new ArrayList<>();
        try (Table table = Table.open(file, TIME, SIZE, USER)) {
            table.forEachRow(row -> {
                double timeNs = row.number(TIME);
                double bytes = row.number(SIZE);
                if (timeNs < 0) {
                    throw row.error("the time is negative");
                }
                if (bytes < 1 || bytes > 1e9 || Math.abs(bytes - Math.rint(bytes)) > 1e-6) {
                    throw row.error("the size must be a whole number of bytes from 1 B to 1 GB");
                }
                int user = table.has(USER) ? (int) row.integer(USER, 0, users - 1) : EVERYONE;
                arrivals.add(new Arrival(Math.round(timeNs), (int) Math.round(bytes), user));
            });
        }
        arrivals.sort(Comparator.comparingLong(Arrival::timeNs));
        return arrivals;
    }
}
