package org.cobeam.swans;

import org.cobeam.swans.internal.DriverRun;
import org.cobeam.swans.internal.Session;
import org.cobeam.swans.internal.Station;

/**
 * A Cobeam network inside a SWANS driver that {@code cobeam swans} runs.
 *
 * <pre>{@code
 * SwansNetwork network = SwansNetwork.open("scenario.yaml");
 * network.attachServer(serverIp);
 * network.attachUser(phoneIp, 0);
 * }</pre>
 *
 * <p>Packets to a user cross the queues, scheduler, coordination and beams. The uplink is a plain delay and rate. Nodes
 * are passed as {@code Object}, because Cobeam is not compiled against SWANS; each must be a
 * {@code jist.swans.net.NetIp} with an address of its own. A wrong call ends the simulation with a message.
 */
public final class SwansNetwork {
    private final Session session;

    private SwansNetwork(Session session) {
        this.session = session;
    }

    /**
     * Builds the network of a scenario file. Call it once, first thing in {@code main}: the driver runs up to this call
     * to name its scenario, and then afresh for every scheme, drop and sweep point. The call seeds SWANS's
     * {@code Constants.random} from the scenario's seed and the drop, and ends the simulation after {@link #endNs()}.
     *
     * @param scenarioFile relative to the working folder
     */
    public static SwansNetwork open(String scenarioFile) {
        return new SwansNetwork(DriverRun.current().open(scenarioFile));
    }

    /** Returns the number of cells. */
    public int cells() {
        return session.network().cells();
    }

    /** Returns the number of users. */
    public int users() {
        return session.network().users();
    }

    /** Returns the cell that serves a user now. */
    public int servingCell(int user) {
        return session.servingCell(user);
    }

    /** Returns the label of the scheme that this run of the driver uses. */
    public String scheme() {
        return session.scheme();
    }

    /** Returns the number of this run's drop, from 0. */
    public long drop() {
        return session.drop();
    }

    /** Returns the simulated time at which the network stops: the scenario's warm-up plus its duration. */
    public long endNs() {
        return session.network().endNs();
    }

    /** Attaches a node as a user, counted from 0, and returns the number of its new interface. */
    public int attachUser(Object netIp, int user) {
        return session.attach(netIp, Station.Role.USER, user);
    }

    /** Attaches a node as a cell, counted from 0, and returns the number of its new interface. */
    public int attachCell(Object netIp, int cell) {
        return session.attach(netIp, Station.Role.CELL, cell);
    }

    /** Attaches a node as a server, wired to all cells, and returns the number of its new interface. */
    public int attachServer(Object netIp) {
        return session.attach(netIp, Station.Role.SERVER, 0);
    }

    /** Sets each user's own lossless uplink; by default 4 ms and 10 Mbit/s. */
    public void setUplink(long delayNs, double rateBps) {
        session.setUplink(delayNs, rateBps);
    }

    /** Sets the one-way delay between any two servers or cells; by default 0. */
    public void setWireDelay(long delayNs) {
        session.setWireDelay(delayNs);
    }

    /**
     * Adds a value of the driver's own to the results. The values of one drop are averaged, and the result files then
     * treat the metric like any other, with {@code driver_} before its name.
     *
     * @param metric in lower case with its unit, such as {@code download_time_ms}
     */
    public void record(String metric, double value) {
        session.record(metric, value);
    }
}
