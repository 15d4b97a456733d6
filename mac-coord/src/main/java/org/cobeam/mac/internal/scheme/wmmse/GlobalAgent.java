package org.cobeam.mac.internal.scheme.wmmse;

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
import org.cobeam.phy.spi.ChannelLayout;

/** One cell's side of {@link Global}. It takes prices and powers from the joint solution, and its own exact channels. */
final class GlobalAgent implements Agent {
    private final VectorCodec codec;
    private final JointOptimiser optimiser;
    private final PlannedUsers planned = new PlannedUsers();
    private final UserWeights leakage = new UserWeights();
    private final MaxSlnr fallback = new MaxSlnr();
    private double[][] channels = new double[0][];
    private double[] weights = new double[0];
    private BeamState solution = new BeamState(0, 0, 0);
    private int awaited;

    GlobalAgent(VectorCodec codec, JointOptimiser optimiser) {
        this.codec = codec;
        this.optimiser = optimiser;
    }

    @Override
    public void start(LocalView view, Exchange exchange) {
        planned.remember(view);
        awaited = PlannedUsers.activeCells(view);
        channels = new double[view.cells()][view.users() * ChannelLayout.width(view.antennas())];
        weights = new double[view.users()];
        int cell = view.cell();
        if (view.userCount(cell) > 0) {
            MessageWriter message = exchange.sendToAll(0);
            for (int user = 0; user < view.users(); user++) {
                codec.write(
                        view.channels().data,
                        user * ChannelLayout.width(view.antennas()),
                        view.meanSnr(cell, user),
                        message);
                if (view.cellOf(user) == cell) {
                    WeightCodec.write(view, user, message);
                }
            }
        }
    }

    @Override
    public void receive(LocalView view, Message message, Exchange exchange) {
        int cell = message.from();
        for (int user = 0; user < view.users(); user++) {
            codec.read(message, view.meanSnr(cell, user), channels[cell], user * ChannelLayout.width(view.antennas()));
            if (view.cellOf(user) == cell) {
                weights[user] = WeightCodec.read(view, message);
            }
        }
        if (--awaited == 0) {
            solution = optimiser.solve(new JointProblem(view, channels, weights));
            exchange.decide();
        }
    }

    @Override
    public void formBeams(LocalView view, Beams beams) {
        if (!solution.formBeams(view, planned, leakage.filled(view.users(), 0), beams)) {
            fallback.formBeams(view, beams);
        }
    }
}
