package org.cobeam.cli.internal.python;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.cobeam.core.EventKernel;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.CellState;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.spi.scheduling.Overseer;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.drop.DropRun;

/**
 * One drop whose users Python chooses. It waits for each decision inside the slot, at the very point at which a
 * built-in scheduler is asked, so that both see the same.
 */
final class SteeredDrop implements Overseer {
    private final FramePipe pipe;
    private final TextPairs facts;
    private final EventKernel kernel = new EventKernel();
    private final DropRun network;
    private final StateFrame state;
    private final DecisionFrame decision;
    private final long fromNs;
    private List<? extends UserState> users = List.of();
    private IntPredicate absent = user -> false;
    private long heldSlots;

    /** Python wants another episode before this one has ended. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        final long nextDrop;

        Abandoned(long nextDrop) {
            super(null, null, false, false);
            this.nextDrop = nextDrop;
        }
    }

    /** The time in which another scheduler chooses, before Python takes over. */
    record Prelude(long untilNs, Supplier<Scheduler> schedulers) {
        static Prelude none() {
            return new Prelude(0, SchedulerSocket::idle);
        }
    }

    /**
     * Builds the network.
     *
     * @param engine of a scenario that has passed through {@code socket}
     * @param label tells Python which of its functions is asked
     */
    SteeredDrop(
            FramePipe pipe,
            SchedulerSocket socket,
            Engine engine,
            int scheme,
            long drop,
            String label,
            Prelude prelude) {
        this.pipe = pipe;
        int subbands = engine.settings().carrier().subbands();
        int cells = engine.deployments().cells();
        decision = new DecisionFrame(cells, engine.deployments().users(), subbands);
        fromNs = prelude.untilNs();
        socket.plug(() -> new Takeover(kernel, prelude.schedulers().get(), fromNs, decision));
        network = engine.network(scheme, drop, kernel);
        state = new StateFrame(network, subbands);
        facts = new TextPairs()
                .add("label", label)
                .add("drop", drop)
                .add("cells", cells)
                .add("subbands", subbands)
                .add("slot_ns", engine.settings().carrier().slotNs());
    }

    /** Makes the states count each user's packets, from which rewards follow. */
    void countPackets(DropRun run) {
        run.subscribe("packets", PacketEvent.class, state::count);
    }

    DropResult run(Consumer<DropRun> setUp) {
        setUp.accept(network);
        network.oversee(this);
        network.start();
        kernel.run();
        return network.result();
    }

    /** Sends the state after the last slot, which asks for no decision. */
    void sendLastState() {
        pipe.send(state.take(kernel.nowNs(), List.of(), users, absent));
    }

    @Override
    public void beginSlot(List<? extends CellState> cells, List<? extends UserState> allUsers, IntPredicate isAbsent) {
        absent = isAbsent;
        if (kernel.nowNs() < fromNs || --heldSlots > 0) {
            return;
        }
        if (users.isEmpty()) {
            users = allUsers;
            users.forEach(user -> facts.add("traffic_class", user.trafficClass()));
            pipe.send(FramePipe.Kind.DROP, facts.bytes());
        }
        pipe.send(state.take(kernel.nowNs(), cells, users, absent));
        FramePipe.Frame answer = pipe.receive();
        if (answer.kind() == FramePipe.Kind.RESET) {
            throw new Abandoned(answer.body().getLong());
        }
        heldSlots = decision.read(answer.body());
    }

    @Override
    public boolean mutes(int cell, int subband) {
        return decision.mutes(cell, subband);
    }
}
