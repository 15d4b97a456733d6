package org.cobeam.cli.internal.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cobeam.campaign.spi.work.Driver;
import org.cobeam.config.spi.Fragments;
import org.cobeam.config.spi.Trees;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.Scheduler;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.drop.DropRun;
import org.jspecify.annotations.Nullable;

/**
 * Runs a campaign's drops under schedulers that Python names: its own functions, or components. To compare several,
 * each scheme is repeated for each of them. The campaign then pairs their drops as it pairs those of schemes.
 */
final class SchedulerContest implements Driver {
    /** A scheduler; {@code component} is null for a Python function. */
    private record Entrant(
            String label, String description, @Nullable Choice<Scheduler> component) {}

    private final FramePipe pipe;
    private final SchedulerSocket socket = new SchedulerSocket();
    private final List<Entrant> entrants = new ArrayList<>();
    private final Scenario scenario;

    /** No hash covers all that a Python function reads, so every call counts as other code and shares no folder. */
    private final String identity = UUID.randomUUID().toString();

    /** Reads each {@code label} with its {@code scheduler}, which is a function's name where {@code is_function}. */
    SchedulerContest(FramePipe pipe, BridgeRequest request) {
        this.pipe = pipe;
        TextPairs fields = request.fields();
        List<String> labels = fields.all("label");
        for (int i = 0; i < labels.size(); i++) {
            String text = fields.all("scheduler").get(i);
            entrants.add(
                    Boolean.parseBoolean(fields.all("is_function").get(i))
                            ? new Entrant(labels.get(i), "the function " + text, null)
                            : new Entrant(
                                    labels.get(i),
                                    text,
                                    Fragments.choice(
                                            Scheduler.class,
                                            text,
                                            request.catalog().offers())));
        }
        Scenario plain = socket.scenario(request);
        scenario = entrants.size() == 1 ? plain : withSchemesRepeated(plain);
    }

    Scenario scenario() {
        return scenario;
    }

    private Scenario withSchemesRepeated(Scenario plain) {
        List<Point> points = Point.allOf(plain.source());
        Point first = points.get(0);
        List<?> schemes = (List<?>) Objects.requireNonNull(first.resolved().get("schemes"));
        String baseline = first.settings().campaign().baseline();
        for (Point point : points) {
            if (!schemes.equals(point.resolved().get("schemes"))
                    || !Objects.equals(baseline, point.settings().campaign().baseline())) {
                throw new InputException(
                        "schedulers are compared under the same schemes at every point; list the schemes, and do not sweep them");
            }
        }
        List<Map<Object, Object>> repeated = new ArrayList<>();
        for (int index = 0; index < schemes.size(); index++) {
            Choice<?> scheme = first.settings().schemes().get(index);
            for (Entrant entrant : entrants) {
                Map<Object, Object> copy = new LinkedHashMap<>(
                        schemes.get(index) instanceof Map<?, ?> keys ? keys : Map.of("type", scheme.type()));
                copy.put("label", label(scheme.label(), entrant, schemes.size()));
                repeated.add(copy);
            }
        }
        Scenario all = plain.with("schemes", Trees.flow(repeated));
        return baseline == null
                ? all
                : all.with("baseline", Trees.flow(label(baseline, entrants.get(0), schemes.size())));
    }

    private static String label(String scheme, Entrant entrant, int schemes) {
        return schemes == 1 ? entrant.label() : scheme + " + " + entrant.label();
    }

    @Override
    public DropResult run(Engine engine, int scheme, long drop, Consumer<DropRun> setUp) {
        Entrant entrant = entrants.get(scheme % entrants.size());
        Choice<Scheduler> component = entrant.component();
        if (component == null) {
            return new SteeredDrop(pipe, socket, engine, scheme, drop, entrant.label(), SteeredDrop.Prelude.none())
                    .run(setUp);
        }
        socket.plug(component::create);
        return engine.run(scheme, drop, setUp);
    }

    @Override
    public Optional<Path> runToScenario() {
        return Optional.empty();
    }

    @Override
    public String description() {
        return entrants.stream()
                .map(entrant -> entrant.label() + " = " + entrant.description())
                .collect(Collectors.joining("; ", "Python (", ")"));
    }

    @Override
    public String sha256() {
        return identity;
    }

    @Override
    public void close() {}
}
