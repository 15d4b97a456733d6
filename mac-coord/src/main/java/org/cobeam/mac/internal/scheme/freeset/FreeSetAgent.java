package org.cobeam.mac.internal.scheme.freeset;

import java.util.Arrays;
import org.cobeam.mac.Agent;
import org.cobeam.mac.Exchange;
import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.mac.internal.backhaul.BitBuffer;
import org.cobeam.mac.internal.scheme.PlannedUsers;
import org.cobeam.mac.internal.scheme.WeightCodec;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;

/** One cell's side of the paper's centralised and decentralised protocols. */
final class FreeSetAgent implements Agent {
    private static final int COORDINATOR = 0;
    private static final int REPORT = 0;
    private static final int DECISION = 1;

    private final FreeSet options;
    private final FreeSetTools tools;
    private final PlannedUsers planned = new PlannedUsers();
    private double[][] ratesBpsHz = new double[0][];
    private double[] weights = new double[0];
    private boolean[] free = new boolean[0];
    private int awaitedReports;

    FreeSetAgent(FreeSet options, FreeSetTools tools) {
        this.options = options;
        this.tools = tools;
    }

    @Override
    public void start(LocalView view, Exchange exchange) {
        planned.remember(view);
        awaitedReports = PlannedUsers.activeCells(view);
        if (free.length < view.users()) {
            free = new boolean[view.users()];
            weights = new double[view.users()];
            ratesBpsHz = new double[view.users()][0];
        }
        int first = view.firstUser(view.cell());
        int streams = view.userCount(view.cell());
        if (streams == 0) {
            return;
        }
        Candidates candidates = tools.candidates(view);
        // The deciding cell reads its own report too, so that it uses the same quantised rates as everyone else.
        MessageWriter report = isCentralised() ? exchange.send(COORDINATOR, REPORT) : exchange.sendToAll(REPORT);
        tools.gains.load(view.channels().data, view.users());
        for (int user = first; user < first + streams; user++) {
            WeightCodec.write(view, user, report);
            tools.codec.write(view, candidates, user, tools.gains.of(candidates, user), report);
        }
    }

    @Override
    public void receive(LocalView view, Message message, Exchange exchange) {
        Candidates candidates = tools.candidates(view);
        int decisionBits = BitBuffer.bitsFor(candidates.count());
        if (message.step() == DECISION) {
            adopt(candidates.members((int) message.read(decisionBits)), exchange);
            return;
        }
        int first = view.firstUser(message.from());
        for (int user = first; user < first + view.userCount(message.from()); user++) {
            if (ratesBpsHz[user].length < candidates.setsOf(user).length) {
                ratesBpsHz[user] = new double[candidates.setsOf(user).length];
            }
            weights[user] = WeightCodec.read(view, message);
            tools.codec.read(view, candidates, user, message, ratesBpsHz[user]);
        }
        if (--awaitedReports == 0) {
            int set = pick(view, candidates);
            if (isCentralised()) {
                exchange.sendToAll(DECISION).write(set, decisionBits);
            } else {
                adopt(candidates.members(set), exchange);
            }
        }
    }

    /** Members who are no longer served leave the set, so an idle cell holds nobody back. */
    @Override
    public void formBeams(LocalView view, Beams beams) {
        double[] members = tools.weights.filled(view.users(), 0);
        int size = 0;
        for (int user = 0; user < view.users(); user++) {
            int index = planned.indexOf(view, user);
            if (index >= 0 && free[index]) {
                members[user] = 1;
                size++;
            }
        }
        if (size == 0) {
            tools.fallback.formBeams(view, beams);
            return;
        }
        int first = view.firstUser(view.cell());
        int streams = view.userCount(view.cell());
        for (int user = first; user < first + streams; user++) {
            int avoided = size - (int) members[user];
            if (avoided == view.antennas()) {
                continue;
            }
            if (options.nullsExactly(avoided, view.antennas())) {
                beams.zeroForce(user, members, 1.0 / streams);
            } else {
                beams.maxSlnr(user, members, streams, 1.0 / streams);
            }
            if (members[user] > 0) {
                beams.markProtected(user);
            }
        }
    }

    @Override
    public boolean chose(int user) {
        return free[user];
    }

    private boolean isCentralised() {
        return options.protocol() == FreeSet.Protocol.CENTRALISED;
    }

    private void adopt(int[] set, Exchange exchange) {
        Arrays.fill(free, false);
        for (int user : set) {
            free[user] = true;
        }
        exchange.decide();
    }

    private int pick(LocalView view, Candidates candidates) {
        if (candidates.count() == 1) {
            return 0;
        }
        tools.scores.compute(view, candidates, ratesBpsHz, weights);
        int best = tools.scores.takeBest();
        if (options.pick() == FreeSet.Pick.BEST) {
            return best;
        }
        tools.random.restart(view.randomKeyBits());
        int size = candidates.members(best).length;
        if (options.pick() == FreeSet.Pick.RANDOM) {
            do {
                size = 1 + tools.random.nextInt(candidates.largestSize());
            } while (candidates.firstOfSize(size) == candidates.firstOfSize(size + 1));
        }
        return tools.random.nextInt(candidates.firstOfSize(size), candidates.firstOfSize(size + 1));
    }
}
