package org.cobeam.swans.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobeam.core.EventKernel;
import org.cobeam.core.Host;
import org.cobeam.core.OrderedHost;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.scenario.Network;
import org.cobeam.scenario.Scenario;
import org.junit.jupiter.api.Test;

class ScrambledTiesTest {
    /** The backhaul's latency is a whole slot, so that messages tie with each other and with the start of a slot. */
    static final Scenario TIED = Scenario.parse("""
            preset: pico-hex
            cells: 4
            antennas: 2
            users_per_cell: 2
            drops: 3
            warm_up: 10 ms
            duration: 60 ms
            traffic: {type: poisson, rate: 15 Mbit/s}
            backhaul: {latency: 1 ms, capacity: 1000000 Gbit/s, loss: 0.05}
            coordination: {period: 2 ms}
            schemes: [free-set, wmmse]
            """);

    private static List<Object> outcome(String scheme, Host host, Runnable run) {
        Network network = Network.open(TIED, scheme, 0, host);
        List<Object> outcome = new ArrayList<>();
        network.subscribe("packets", PacketEvent.class, outcome::add);
        network.subscribe("allocations", AllocationEvent.class, outcome::add);
        network.subscribe("backhaul", BackhaulEvent.class, outcome::add);
        network.start();
        run.run();
        outcome.add(network.metrics());
        return outcome;
    }

    private static List<Object> onKernel(String scheme) {
        EventKernel kernel = new EventKernel();
        return outcome(scheme, kernel, kernel::run);
    }

    @Property(tries = 8, seed = "7")
    void aNetworkDoesNotNoticeThatItsEngineScramblesTies(@ForAll long seed, @ForAll boolean iterative) {
        String scheme = iterative ? "wmmse" : "free-set";
        ScramblingHost engine = new ScramblingHost(seed);
        assertThat(outcome(scheme, new OrderedHost(engine), engine::run))
                .hasAtLeastOneElementOfType(BackhaulEvent.class)
                .hasAtLeastOneElementOfType(PacketEvent.class)
                .isEqualTo(onKernel(scheme));
    }

    @Test
    void withoutTheOrderedHostItWould() {
        ScramblingHost engine = new ScramblingHost(1);
        assertThat(outcome("free-set", engine, engine::run)).isNotEqualTo(onKernel("free-set"));
    }
}
