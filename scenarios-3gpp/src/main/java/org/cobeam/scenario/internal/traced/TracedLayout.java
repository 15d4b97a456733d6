package org.cobeam.scenario.internal.traced;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cobeam.config.spi.key.FolderFiles;
import org.cobeam.config.spi.key.OrFolder;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.ArraySettings;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.internal.propagation.Antenna;
import org.cobeam.scenario.internal.traced.format.FrequencyResponses;
import org.cobeam.scenario.internal.traced.format.SourceRequest;
import org.cobeam.scenario.internal.traced.format.TracedLinks;
import org.cobeam.scenario.internal.traced.format.TracedScene;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.jspecify.annotations.Nullable;

/** Cells, users' positions and the links between them, as a ray tracer found them. */
@Component(name = "traced", help = "Cells, positions and channels from DeepMIMO, Sionna RT or qd-channel.")
public record TracedLayout(
        @Param(help = "A DeepMIMO or qd-channel folder, or Sionna RT's arrays in a file or a folder.")
        @OrFolder(SourceRequest.FOLDER_FILES)
        Path source,

        @Param(
                help =
                        "Which of the source's transmitters, from 0, are cells. By default all; in qd-channel, the nodes that only send, or else the first.",
                value = "[]",
                min = "0")
        List<Integer> transmitters,

        @Param(
                help =
                        "Where each cell's array faces, clockwise from north (+y); one for all, or one each. By default east (+x).",
                value = "[]",
                unit = Unit.ANGLE,
                min = "-360 deg",
                max = "360 deg")
        List<Double> azimuthsDeg,

        @Param(help = "The time step to take, where the source has several.", value = "0", min = "0")
        int step,

        @Param(
                help = "Leaves out positions whose strongest cell gives less than this mean SNR from one antenna.",
                unit = Unit.DECIBELS,
                min = "-100 dB",
                max = "150 dB")
        @Nullable
        Double minSnrDb,

        @Param(help = UserDrop.HELP + " By default per-cell, if every cell is the strongest at enough positions.")
        @Nullable
        UserDrop userDrop)
        implements Layout {
    /** Checking a scenario, and each point of its sweep, would otherwise read the source again. */
    private static final Cache<List<Object>, LoadedScene> LOADED =
            CacheBuilder.newBuilder().softValues().build();

    public TracedLayout {
        if (Set.copyOf(transmitters).size() < transmitters.size()) {
            throw new InputException("transmitters", "names a transmitter twice");
        }
    }

    /** Returns the layout of a scenario, if it is traced. */
    public static Optional<TracedLayout> of(GeometrySettings settings) {
        return settings.layout().create() instanceof TracedLayout traced ? Optional.of(traced) : Optional.empty();
    }

    private LoadedScene load() {
        List<Path> files =
                Files.isDirectory(source) ? FolderFiles.matching(source, SourceRequest.FOLDER_FILES) : List.of(source);
        SourceRequest request = new SourceRequest(source, files, transmitters, step);
        List<Object> key =
                List.of(request, files.stream().map(TracedLayout::version).toList());
        return LOADED.asMap().computeIfAbsent(key, unseen -> new LoadedScene(source, request.read()));
    }

    private static Object version(Path file) {
        try {
            return List.of(Files.size(file), Files.getLastModifiedTime(file));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Tells whether the links are rays, to which the scenario's arrays apply. */
    public boolean takesArrays() {
        return load().scene().links() instanceof TracedLinks.Rays;
    }

    /** Returns what the source decides, as layers of YAML that lie above the preset. */
    public List<String> defaults() {
        TracedScene scene = load().scene();
        List<String> layers = new ArrayList<>(List.of("{cell_antenna: {type: omni, gain: 0 dB}, mobility: none}"));
        scene.carrierHz().ifPresent(hz -> layers.add("carrier: {frequency: " + Math.round(hz) + " Hz}"));
        if (scene.links() instanceof TracedLinks.ThroughArrays own) {
            if (own.antennas() > 64) {
                throw new InputException(
                        source + ": has " + own.antennas() + " antennas at a cell, and the limit is 64");
            }
            layers.add("{antennas: " + own.antennas() + ", array: {polarisations: 1}}");
        }
        return layers;
    }

    @Override
    public Set<String> ignoredKeys() {
        Set<String> keys = new TreeSet<>(List.of(
                "snr",
                "cells",
                "propagation",
                "shadowing",
                "buildings",
                "cell_height",
                "user_height",
                "mobility",
                "channel"));
        if (!takesArrays()) {
            keys.addAll(List.of("array", "cell_antenna", "layout.azimuths"));
        }
        if (load().scene().links() instanceof FrequencyResponses) {
            keys.add("fading");
        }
        return keys;
    }

    @Override
    public boolean placesUsers() {
        return false;
    }

    /** Takes a single antenna at each end. A scenario opens the layout with its arrays. */
    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        return open(settings, carrier, Antennas.of(ArraySettings.LINEAR, 1, 1));
    }

    public DeploymentSource open(GeometrySettings settings, Carrier carrier, Antennas antennas) {
        LoadedScene loaded = load();
        TracedScene scene = loaded.scene();
        scene.carrierHz().ifPresent(hz -> {
            if (Math.abs(carrier.frequencyHz() / hz - 1) > 1e-6) {
                throw new InputException(
                        "carrier.frequency",
                        "the source was traced at " + Quantities.format(hz, Unit.FREQUENCY) + "; remove this key");
            }
        });
        if (scene.links() instanceof TracedLinks.ThroughArrays own) {
            String remedy = "; to apply other arrays, save the angles of paths between single elements";
            if (own.antennas() != antennas.ports().ports()) {
                throw new InputException("antennas", "the source was traced with " + own.antennas() + remedy);
            }
            if (own.userAntennas() < antennas.userAntennas()) {
                throw new InputException("user_antennas", "the source was traced with " + own.userAntennas() + remedy);
            }
        }
        return new TracedSource(
                this,
                loaded,
                new TracedRadio(scene.links(), antennas, mounts(settings, scene.cells())),
                settings,
                carrier);
    }

    /** Returns the model that turns this layout's drops into channels, for users who go at a speed. */
    public ChannelModel channels(Carrier carrier, Antennas antennas, double speedMps) {
        return load().scene().links() instanceof FrequencyResponses responses
                ? new FrozenChannels(responses, carrier, antennas)
                : StandardPhy.pathChannels(carrier, antennas, speedMps);
    }

    private List<Mount> mounts(GeometrySettings settings, int cells) {
        if (azimuthsDeg.size() > 1 && azimuthsDeg.size() != cells) {
            throw new InputException(
                    "layout.azimuths", "has " + azimuthsDeg.size() + " values for " + cells + " cells");
        }
        Antenna antenna = settings.cellAntenna().create();
        return IntStream.range(0, cells)
                .mapToObj(cell ->
                        antenna.mount(azimuthsDeg.isEmpty() ? 0 : 90 - azimuthsDeg.get(cell % azimuthsDeg.size())))
                .toList();
    }
}
