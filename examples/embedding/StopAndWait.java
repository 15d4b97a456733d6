import java.util.Comparator;
import java.util.Locale;
import java.util.PriorityQueue;
import org.cobeam.core.Host;
import org.cobeam.core.OrderedHost;
import org.cobeam.core.Packet;
import org.cobeam.core.PacketPort;
import org.cobeam.scenario.Network;
import org.cobeam.scenario.Scenario;

/** Embeds Cobeam in another simulator, which sends each user a new block whenever the last one is acknowledged. */
public final class StopAndWait {
    static final int BLOCK_BYTES = 20_000;
    static final long ACKNOWLEDGEMENT_NS = 2_000_000;

    public static void main(String[] args) {
        Scenario scenario = Scenario.parse("""
                preset: small-cell-2a
                cells: 4
                users_per_cell: 2
                traffic: none
                warm_up: 0 s
                duration: 1 s
                schemes: [max-snr, max-slnr]
                """);
        simulate(scenario, "max-snr");
        simulate(scenario, "max-slnr");
    }

    static void simulate(Scenario scenario, String scheme) {
        TheirSimulator simulator = new TheirSimulator();
        Host host = new OrderedHost(new Host() {
            @Override
            public long nowNs() {
                return simulator.clockNs;
            }

            @Override
            public void schedule(long timeNs, Runnable event) {
                simulator.at(timeNs, event);
            }
        });
        Network network = Network.open(scenario, scheme, 0, host);

        PacketPort port = network.port();
        int[] blocks = {0};
        port.onDelivery(packet -> {
            blocks[0]++;
            host.schedule(host.nowNs() + ACKNOWLEDGEMENT_NS, () -> port.send(packet));
        });
        for (int user = 0; user < network.users(); user++) {
            Packet first = new Packet(user, BLOCK_BYTES, "any object of theirs");
            host.schedule(0, () -> port.send(first));
        }

        network.start();
        simulator.runThrough(network.endNs());
        double cellMbps = network.metrics().get("cell_throughput_mbps");
        System.out.printf(Locale.ROOT, "%s: %d blocks, %.2f Mbit/s a cell%n", scheme, blocks[0], cellMbps);
    }

    /** Stands for your simulator. Like most that use a heap, it runs the events of one instant in no fixed order. */
    static final class TheirSimulator {
        record Event(long timeNs, Runnable action) {}

        final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingLong(Event::timeNs));
        long clockNs;

        void at(long timeNs, Runnable action) {
            events.add(new Event(timeNs, action));
        }

        void runThrough(long endNs) {
            while (!events.isEmpty() && events.peek().timeNs() <= endNs) {
                Event event = events.remove();
                clockNs = event.timeNs();
                event.action().run();
            }
        }
    }
}
