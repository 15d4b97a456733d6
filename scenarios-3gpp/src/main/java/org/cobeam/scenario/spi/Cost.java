package org.cobeam.scenario.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/**
 * The size of the work that sweep points ask for.
 *
 * @param drops counted once for each scheme
 * @param memoryBytes the estimate for one thread of {@code run}
 * @param packetRefusal why {@code run} cannot serve the scenario, although {@code rates} can
 * @param snapshotRefusal the other way round
 */
public record Cost(
        int cells,
        int users,
        long drops,
        double simulatedSeconds,
        long memoryBytes,
        List<String> warnings,
        List<String> notes,
        Optional<String> packetRefusal,
        Optional<String> snapshotRefusal) {

    /** Makes the checks that precede a campaign. A scheme may suit only one command; any other mistake is thrown. */
    public static Cost of(Point point) {
        Settings settings = point.settings();
        Engine engine = null;
        List<String> warnings = new ArrayList<>();
        InputException packetRefusal = null;
        Optional<String> snapshotRefusal = Optional.empty();
        try {
            engine = Engine.forPackets(point);
            warnings.addAll(engine.warnings());
        } catch (InputException e) {
            packetRefusal = point.locate(e);
            if (!e.key().startsWith("schemes")) {
                throw packetRefusal;
            }
        }
        try {
            Engine snapshots = Engine.forSnapshots(point);
            if (engine == null || point.givenPacketKeys().isEmpty()) {
                // A file with keys of the packet level is meant for `run`, so what `rates` would ignore is no news.
                snapshots.warnings().stream()
                        .filter(warning -> !warnings.contains(warning))
                        .forEach(warnings::add);
            }
            engine = engine == null ? snapshots : engine;
        } catch (InputException e) {
            if (engine == null) {
                throw Objects.requireNonNull(packetRefusal);
            }
            snapshotRefusal = Optional.ofNullable(point.locate(e).getMessage());
        }
        long drops = (long) settings.campaign().drops() * settings.schemes().size();
        double seconds = (settings.packets().durationNs() + settings.packets().warmUpNs()) / 1e9;
        DeploymentSource deployments = engine.deployments();
        return new Cost(
                deployments.cells(),
                deployments.users(),
                drops,
                drops * seconds,
                engine.memoryBytes(),
                List.copyOf(warnings),
                engine.notes(),
                Optional.ofNullable(packetRefusal).map(InputException::getMessage),
                snapshotRefusal);
    }

    /** Adds the work of another point, and keeps the larger sizes. */
    public Cost plus(Cost other) {
        return new Cost(
                Math.max(cells, other.cells),
                Math.max(users, other.users),
                drops + other.drops,
                simulatedSeconds + other.simulatedSeconds,
                Math.max(memoryBytes, other.memoryBytes),
                Stream.concat(warnings.stream(), other.warnings.stream())
                        .distinct()
                        .toList(),
                Stream.concat(notes.stream(), other.notes.stream()).distinct().toList(),
                packetRefusal.or(other::packetRefusal),
                snapshotRefusal.or(other::snapshotRefusal));
    }
}
