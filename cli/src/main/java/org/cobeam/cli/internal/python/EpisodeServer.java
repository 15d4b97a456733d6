package org.cobeam.cli.internal.python;

import java.util.List;
import java.util.Objects;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.Scheduler;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.settings.Settings;

/** Runs an environment's episodes. Each is a drop: its warm-up under the scenario's scheduler, the rest under Python. */
final class EpisodeServer {
    private final FramePipe pipe;
    private final SchedulerSocket socket = new SchedulerSocket();
    private final Point point;
    private final Engine engine;
    private final int scheme;
    private final SteeredDrop.Prelude warmUp;

    /** Reads the label of the {@code scheme}; by default it is the baseline. */
    EpisodeServer(FramePipe pipe, BridgeRequest request) {
        this.pipe = pipe;
        List<Point> points = Point.allOf(request.scenario(request.catalog()).source());
        if (points.size() > 1) {
            throw new InputException("an environment runs one point, but the scenario's sweep has " + points.size()
                    + "; remove it with overrides={'sweep': None}");
        }
        Choice<Scheduler> own = points.get(0).settings().packets().mac().scheduler();
        point = Point.allOf(socket.scenario(request).source()).get(0);
        try {
            engine = Engine.forPackets(point);
        } catch (InputException mistake) {
            throw point.locate(mistake);
        }
        Settings settings = engine.settings();
        List<String> labels = settings.schemes().stream().map(Choice::label).toList();
        String label = request.fields()
                .first("scheme")
                .orElse(Objects.requireNonNullElse(settings.campaign().baseline(), labels.get(0)));
        scheme = labels.indexOf(label);
        if (scheme < 0) {
            throw new InputException(
                    "the scenario has no scheme " + Names.quote(label) + "; " + Names.hint(label, labels));
        }
        Carrier carrier = settings.carrier();
        warmUp =
                new SteeredDrop.Prelude(carrier.slotsIn(settings.packets().warmUpNs()) * carrier.slotNs(), own::create);
    }

    /** Serves until Python ends the process or closes the pipe. */
    void serve() {
        engine.warnings().forEach(warning -> pipe.send(FramePipe.Kind.NOTE, "Warning: " + warning));
        pipe.send(FramePipe.Kind.SHAPE, shape().bytes());
        long drop = pipe.receive().body().getLong();
        while (true) {
            try {
                play(drop);
                drop = pipe.receive().body().getLong();
            } catch (SteeredDrop.Abandoned abandoned) {
                drop = abandoned.nextDrop;
            } catch (InputException mistake) {
                throw point.locate(mistake);
            }
        }
    }

    private TextPairs shape() {
        Settings settings = engine.settings();
        int users = engine.deployments().users();
        boolean moving = settings.usersMove();
        return new TextPairs()
                .add("scheme", settings.schemes().get(scheme).label())
                .add("cells", engine.deployments().cells())
                .add("subbands", settings.carrier().subbands())
                .add("most_users_in_cell", moving ? users : engine.deployments().mostUsersInCell());
    }

    private void play(long drop) {
        SteeredDrop steered = new SteeredDrop(pipe, socket, engine, scheme, drop, "", warmUp);
        DropResult result = steered.run(steered::countPackets);
        TextPairs metrics = new TextPairs();
        result.values().forEach(metrics::add);
        pipe.send(FramePipe.Kind.METRICS, metrics.bytes());
        steered.sendLastState();
    }
}
