package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.mac.Agent;
import org.cobeam.mac.Exchange;
import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.mac.internal.scheme.PlannedUsers;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.jspecify.annotations.Nullable;

/** One cell's side of the protocol: report to the first cell, which answers with one bit a user. */
final class ActiveSetAgent implements Agent {
    static final int COORDINATOR = 0;
    static final int REPORT = 0;
    private static final int DECISION = 1;
    /** The step of the call for stage k ≥ 1 is this plus k. */
    private static final int CALL = 1;

    private final ActiveSet options;
    private final Reporter reporter;
    private final SketchRows.OfCells rows;
    private final Stage stage;
    private final PlannedUsers planned = new PlannedUsers();
    private final UserWeights leakageWeights = new UserWeights();
    private final ExpectedInterference interference = new ExpectedInterference();
    private @Nullable Coordinator coordinator;
    private boolean decided;

    ActiveSetAgent(ActiveSet options, Reporter reporter, SketchRows.OfCells rows) {
        this.rows = rows;
        this.options = options;
        this.reporter = reporter;
        stage = new Stage(options);
    }

    @Override
    public void start(LocalView view, Exchange exchange) {
        planned.remember(view);
        decided = false;
        stage.begin(view);
        report(view, exchange);
    }

    @Override
    public void receive(LocalView view, Message message, Exchange exchange) {
        if (message.step() == REPORT) {
            if (coordinator().take(view, stage, message)) {
                announce(view, exchange);
            }
        } else if (message.step() == DECISION) {
            readSet(view, message);
            decided = true;
            exchange.decide();
        } else if (!decided && message.step() - CALL > stage.number()) {
            // The coordinator does not wait for a cell whose users are all off, so messages to it may be overtaken.
            stage.advanceTo(message.step() - CALL);
            readSet(view, message);
            report(view, exchange);
        }
    }

    /** Users who came after the round began are on. So is everyone, if too few of those chosen are still served. */
    @Override
    public void formBeams(LocalView view, Beams beams) {
        double[] weights = leakageWeights.filled(view.users(), 0);
        int on = 0;
        for (int user = 0; user < view.users(); user++) {
            int index = planned.indexOf(view, user);
            if (index < 0 || chose(index)) {
                weights[user] = view.leakageWeight(user);
                on++;
            }
        }
        if (on < options.fewestOn(view)) {
            on = view.users();
            for (int user = 0; user < view.users(); user++) {
                weights[user] = view.leakageWeight(user);
            }
        }
        if (view.meanSnrKnown() && Double.isInfinite(view.saturationSinr())) {
            interference.discount(view, weights);
        }
        int first = view.firstUser(view.cell());
        int end = first + view.userCount(view.cell());
        int streams = 0;
        for (int user = first; user < end; user++) {
            streams += weights[user] > 0 ? 1 : 0;
        }
        for (int user = first; user < end; user++) {
            if (weights[user] > 0) {
                beams.maxSlnr(user, weights, streams, 1.0 / streams);
                // Interference is so much lower when someone is off that link adaptation should keep the cases apart.
                if (on < view.users()) {
                    beams.markProtected(user);
                }
            }
        }
    }

    @Override
    public boolean chose(int user) {
        return stage.on().has(user);
    }

    private void report(LocalView view, Exchange exchange) {
        if (view.cell() == COORDINATOR) {
            coordinator().begin(view, stage);
        }
        reporter.report(view, stage, exchange);
    }

    private void announce(LocalView view, Exchange exchange) {
        int next = coordinator().conclude(view, stage);
        UserSet winner = coordinator().winner();
        MessageWriter message = exchange.sendToAll(next == Search.DONE ? DECISION : CALL + next);
        for (int user = 0; user < view.users() && stage.hasChoice(); user++) {
            message.write(winner.has(user) ? 1 : 0, 1);
        }
        if (next != Search.DONE) {
            // Not waiting for its own copy, the coordinator is ready for the next reports whenever they come.
            stage.advanceTo(next);
            stage.on().setTo(winner);
            report(view, exchange);
        }
    }

    private void readSet(LocalView view, Message message) {
        stage.on().clear(view.users());
        for (int user = 0; user < view.users(); user++) {
            if (!stage.hasChoice() || message.read(1) == 1) {
                stage.on().add(user);
            }
        }
    }

    private Coordinator coordinator() {
        if (coordinator == null) {
            coordinator = new Coordinator(rows);
        }
        return coordinator;
    }
}
