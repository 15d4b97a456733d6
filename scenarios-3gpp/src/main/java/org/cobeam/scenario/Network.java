package org.cobeam.scenario;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cobeam.core.Host;
import org.cobeam.core.InputException;
import org.cobeam.core.PacketPort;
import org.cobeam.core.config.Choice;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;

/** One drop of a scenario under one scheme, running on a {@link Host}. Use it to embed Cobeam in another simulator. */
public interface Network {
    /**
     * Builds a network, which does nothing until it is started.
     *
     * @param scenario one without a sweep
     * @param scheme the label of one of its schemes
     * @param drop picks the positions, channels and arrivals, from 0
     */
    static Network open(Scenario scenario, String scheme, long drop, Host host) {
        List<Point> points = Point.allOf(scenario.source());
        if (points.size() > 1) {
            throw new InputException(
                    "a network runs one point, but the scenario's sweep has " + points.size() + "; remove the sweep");
        }
        Point point = points.get(0);
        List<String> labels =
                point.settings().schemes().stream().map(Choice::label).toList();
        if (!labels.contains(scheme)) {
            throw new InputException(
                    "the scenario has no scheme '" + scheme + "'; it has " + String.join(", ", labels));
        }
        try {
            return new HostedNetwork(Engine.forPackets(point).network(labels.indexOf(scheme), drop, host));
        } catch (InputException e) {
            throw point.locate(e);
        }
    }

    /** Returns the number of cells. */
    int cells();

    /** Returns the number of users. */
    int users();

    /** Returns the cell that serves a user now. */
    int servingCell(int user);

    /**
     * Listens to a trace: {@code packets}, {@code allocations}, {@code backhaul}, {@code handovers} or {@code links}.
     *
     * @param type the trace's record in {@code org.cobeam.mac.trace}
     * @throws InputException if there is no such trace
     */
    <E> void subscribe(String trace, Class<E> type, Consumer<? super E> listener);

    /** Returns where the host's own packets go in and come out, beside the scenario's traffic. */
    PacketPort port();

    /** Schedules the first slot. The host's clock must still read zero. */
    void start();

    /** Returns the time of the network's last event: the warm-up plus the duration. */
    long endNs();

    /** Returns the drop's metrics that are not percentiles, once the host has run the events at {@link #endNs()}. */
    Map<String, Double> metrics();
}
