package org.cobeam.mac.internal.scheme.wmmse;

import java.util.Arrays;
import org.cobeam.mac.Agent;
import org.cobeam.mac.Exchange;
import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.mac.internal.scheme.PlannedUsers;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.mac.internal.scheme.WeightCodec;
import org.cobeam.mac.internal.scheme.local.MaxSlnr;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.Vectors;

/**
 * One cell's side of distributed WMMSE. In even steps it tells each busy cell the interference that it causes to that
 * cell's users; in odd steps, its own users' prices. A neighbour can be at most one step ahead.
 */
final class WmmseAgent implements Agent {
    private final int iterations;
    private final ScalarCodec codec;
    private final CellUpdate update;
    private final LeakageSolver solver;
    private final PlannedUsers planned = new PlannedUsers();
    private final UserWeights leakage = new UserWeights();
    private final MaxSlnr fallback = new MaxSlnr();
    private final int[] received = new int[2];
    private BeamState state = new BeamState(0, 0, 0);
    private double[] heard = new double[0];
    private int neighbours;
    private int step;
    private int first;
    private int end;

    WmmseAgent(int iterations, ScalarCodec codec, CellUpdate update, LeakageSolver solver) {
        this.iterations = iterations;
        this.codec = codec;
        this.update = update;
        this.solver = solver;
    }

    @Override
    public void start(LocalView view, Exchange exchange) {
        first = view.firstUser(view.cell());
        end = first + view.userCount(view.cell());
        if (first == end) {
            return;
        }
        planned.remember(view);
        if (state.users != view.users() || state.multipliers.length != view.cells()) {
            state = new BeamState(view.cells(), view.users(), view.antennas());
            heard = new double[view.users()];
        }
        Arrays.fill(state.multipliers, 0);
        Arrays.fill(heard, 0);
        Arrays.fill(received, 0);
        neighbours = PlannedUsers.activeCells(view) - 1;
        step = 0;
        double[] h = view.channels().data;
        solver.factor(h, view.users(), -1, leakage.filled(view.users(), 1), end - first);
        for (int user = first; user < end; user++) {
            state.weights[user] = view.weight(user);
            solver.solve(h, user * state.width, state.beams, user * state.width);
            Vectors.scaleTo(1.0 / (end - first), state.beams, user * state.width, state.width);
        }
        sendInterference(view, exchange);
        advance(view, exchange);
    }

    @Override
    public void receive(LocalView view, Message message, Exchange exchange) {
        if (message.step() % 2 == 0) {
            for (int user = first; user < end; user++) {
                heard[user] += codec.readInterference(view, user, message);
            }
        } else {
            for (int user = view.firstUser(message.from());
                    user < view.firstUser(message.from()) + view.userCount(message.from());
                    user++) {
                if (message.step() == 1) {
                    state.weights[user] = WeightCodec.read(view, message);
                }
                state.prices[user] = state.weights[user] * codec.readPrice(view, user, message);
            }
        }
        received[message.step() % 2]++;
        advance(view, exchange);
    }

    @Override
    public void formBeams(LocalView view, Beams beams) {
        if (!state.formBeams(view, planned, leakage.filled(view.users(), 0), beams)) {
            fallback.formBeams(view, beams);
        }
    }

    private void advance(LocalView view, Exchange exchange) {
        while (step < 2 * iterations && received[step % 2] == neighbours) {
            received[step++ % 2] = 0;
            if (step % 2 == 1) {
                sendPrices(view, exchange);
                continue;
            }
            update.apply(view.channels().data, view.cell(), first, end, state);
            if (step < 2 * iterations) {
                sendInterference(view, exchange);
            } else {
                exchange.decide();
            }
        }
    }

    private void sendInterference(LocalView view, Exchange exchange) {
        for (int cell = 0; cell < view.cells(); cell++) {
            if (cell != view.cell() && view.userCount(cell) > 0) {
                MessageWriter message = exchange.send(cell, step);
                for (int user = view.firstUser(cell); user < view.firstUser(cell) + view.userCount(cell); user++) {
                    codec.writeInterference(view, user, leakedTo(view, user), message);
                }
            }
        }
    }

    private void sendPrices(LocalView view, Exchange exchange) {
        for (int user = first; user < end; user++) {
            state.signals[user] = Vectors.gain(
                    view.channels().data, user * state.width, state.beams, user * state.width, state.width);
            state.noises[user] = 1 + heard[user] + leakedTo(view, user);
            state.prices[user] = state.weights[user] * CellUpdate.price(state.signals[user], state.noises[user]);
            heard[user] = 0;
        }
        for (int cell = 0; cell < view.cells(); cell++) {
            if (cell != view.cell() && view.userCount(cell) > 0) {
                MessageWriter message = exchange.send(cell, step);
                for (int user = first; user < end; user++) {
                    if (step == 1) {
                        WeightCodec.write(view, user, message);
                    }
                    codec.writePrice(view, user, CellUpdate.price(state.signals[user], state.noises[user]), message);
                }
            }
        }
    }

    /** Returns what a user hears of this cell's beams for other users. */
    private double leakedTo(LocalView view, int user) {
        double power = 0;
        for (int own = first; own < end; own++) {
            power += own == user
                    ? 0
                    : Vectors.gain(
                            view.channels().data, user * state.width, state.beams, own * state.width, state.width);
        }
        return power;
    }
}
