package org.cobeam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.export.ChannelExport;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.Point;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "channels", description = "Writes a scenario's true channels, slot by slot, to a NumPy .npz file.")
final class ChannelsCommand extends Subcommand {
    private static final List<String> USED_PACKET_KEYS = List.of("duration", "fading", "mobility");

    @Mixin
    private ScenarioOptions scenario;

    @Option(names = "--out", paramLabel = "X.npz", required = true, description = "The file to write or replace.")
    private Path file;

    @Override
    public Integer call() {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".npz")) {
            throw new InputException("--out " + file + ": the name must end in .npz");
        }
        List<Point> points = Point.allOf(scenario.load().source());
        if (points.size() > 1) {
            throw new InputException("channels writes one scenario, and this one sweeps " + points.size()
                    + " points; fix each swept key with --set: "
                    + String.join(", ", points.get(0).swept().keySet()));
        }
        Point point = points.get(0);
        ChannelExport export = new ChannelExport(point);
        List<String> unused = Stream.concat(
                        point.givenPacketKeys().stream().filter(key -> !USED_PACKET_KEYS.contains(key)),
                        Stream.of("knowledge", "schemes", "baseline", "stop").filter(point::isGiven))
                .toList();
        if (!unused.isEmpty()) {
            err().println("channels does not use: " + String.join(", ", unused));
        }
        try (ProgressDisplay progress = new ProgressDisplay(err())) {
            export.write(file, progress);
        }
        out().printf(
                        Locale.ROOT,
                        "%s: %.1f MB; h is [drop, time, subband, cell, user, user antenna, antenna] = %s%n",
                        file,
                        export.bytes() / 1e6,
                        export.shape());
        return 0;
    }
}
