package org.cobeam.swans.internal;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.Host;
import org.cobeam.core.InputException;
import org.cobeam.core.OrderedHost;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.DropResult;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.drop.DropRun;

/** One drop under a driver: the network, the nodes on it, and what the driver measures. */
public final class Session {
    /** Time for a packet to climb from IP to the application, at 1 µs a layer. */
    private static final long CLIMB_NS = 10_000;

    private static final Pattern METRIC = Pattern.compile("[a-z][a-z0-9_]{0,63}");

    private final DropRun network;
    private final String scheme;
    private final long drop;
    private final Switchboard switchboard;
    private final SwansNodes nodes;
    private final Map<String, DoubleSummaryStatistics> recorded = new LinkedHashMap<>();
    private boolean finished;

    /** Builds the network and starts it. JiST's clock must read zero. */
    Session(Jist jist, Reflector swans, Engine engine, int scheme, long drop, Consumer<DropRun> setUp) {
        Host host = new OrderedHost(jist);
        network = engine.network(scheme, drop, host);
        this.scheme = engine.settings().schemes().get(scheme).label();
        this.drop = drop;
        switchboard = new Switchboard(network, host);
        nodes = new SwansNodes(jist, swans, switchboard);
        RandomKey key = RandomKey.of(engine.settings().seed(), drop).child("swans");
        swans.setStatic("jist.swans.Constants", "random", new Random(key.bits()));
        setUp.accept(network);
        network.start();
        host.schedule(network.endNs() + 1, () -> {
            finished = true;
            jist.endAt(Math.max(host.nowNs(), switchboard.lastHandOverNs()) + CLIMB_NS);
        });
    }

    public DropRun network() {
        return network;
    }

    public String scheme() {
        return scheme;
    }

    public long drop() {
        return drop;
    }

    public int servingCell(int user) {
        guard(() -> switchboard.requireNumber(Station.Role.USER, user));
        return network.servingCell(user);
    }

    public int attach(Object netIp, Station.Role role, int number) {
        return Halt.guard(() -> nodes.attach(netIp, role, number));
    }

    public void setUplink(long delayNs, double rateBps) {
        guard(() -> switchboard.setUplink(delayNs, rateBps));
    }

    public void setWireDelay(long delayNs) {
        guard(() -> switchboard.setWireDelay(delayNs));
    }

    public void record(String metric, double value) {
        if (!METRIC.matcher(metric).matches()) {
            throw Halt.mistake(Names.quote(metric) + " cannot name a metric; write it like download_time_ms");
        }
        if (!Double.isFinite(value)) {
            throw Halt.mistake("the driver recorded " + value + " for " + metric + "; a value must be finite");
        }
        recorded.computeIfAbsent(metric, name -> new DoubleSummaryStatistics()).accept(value);
    }

    /** Returns the network's results with the driver's own, once the simulation has ended. */
    DropResult result() {
        if (!finished) {
            throw new InputException("the driver ended the simulation before the network was done, at "
                    + Quantities.format((double) network.endNs(), Unit.TIME) + " (warm_up plus duration);"
                    + " shorten the scenario, or leave the end to Cobeam");
        }
        DropResult own = network.result();
        Map<String, Double> values = new LinkedHashMap<>(own.values());
        recorded.forEach((metric, samples) -> values.put("driver_" + metric, samples.getAverage()));
        return own.withValues(values);
    }

    private static void guard(Runnable call) {
        Halt.guard(() -> {
            call.run();
            return true;
        });
    }
}
