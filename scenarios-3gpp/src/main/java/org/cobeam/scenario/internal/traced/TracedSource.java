package org.cobeam.scenario.internal.traced;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.clustering.Clustering;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.internal.traced.format.FrequencyResponses;
import org.cobeam.scenario.internal.traced.format.TracedLinks;
import org.cobeam.scenario.internal.traced.format.TracedScene;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.jspecify.annotations.Nullable;

/** Draws each drop's users from the traced positions that some cell reaches, no two at one position. */
public final class TracedSource implements DeploymentSource {
    /** No link of a real scene is this strong, and one below this SNR carries next to nothing. */
    private static final double IMPLAUSIBLE_GAIN = 0.1;

    private static final double USELESS_SNR = 0.1;
    private static final double NOTABLE_SHARE = 0.05;

    private final LoadedScene loaded;
    private final TracedScene scene;
    private final TracedRadio radio;
    private final Reach reach;
    private final Clustering clustering;
    private final double txPowerDbm;
    private final double sentSnr;
    private final int[] reached;
    private final int users;
    /** The positions to draw from: those of each cell, or all in one. Each gives the same number of users. */
    private final List<int[]> pools;

    private final List<String> warnings = new ArrayList<>();

    TracedSource(
            TracedLayout layout, LoadedScene loaded, TracedRadio radio, GeometrySettings settings, Carrier carrier) {
        this.loaded = loaded;
        this.radio = radio;
        scene = loaded.scene();
        reach = loaded.reach(radio);
        clustering = settings.clusters().create();
        txPowerDbm = settings.txPowerDbm();
        sentSnr = Decibels.toRatio(txPowerDbm - settings.noiseDbm(carrier));
        Double minSnrDb = layout.minSnrDb();
        reached = reach.positions(minSnrDb == null ? 0 : Decibels.toRatio(minSnrDb) / sentSnr);
        if (reached.length == 0) {
            throw new InputException(
                    minSnrDb == null ? "layout.source" : "layout.min_snr",
                    "no cell reaches any position of " + loaded.source());
        }
        int perCell = settings.usersPerCell();
        if (perCell > 1 && settings.usersOf(cells()) > reached.length) {
            throw new InputException(
                    "users_per_cell",
                    cells() + " cells would have " + settings.usersOf(cells()) + " users, but they reach only "
                            + reached.length + " traced positions");
        }
        users = Math.min(reached.length, settings.usersOf(cells()));
        pools = pools(layout.userDrop(), perCell);
        warn();
    }

    private List<int[]> pools(@Nullable UserDrop wanted, int perCell) {
        if (wanted == UserDrop.PER_AREA) {
            return List.of(reached);
        }
        List<IntStream.Builder> builders =
                Stream.generate(IntStream::builder).limit(cells()).toList();
        IntStream.of(reached)
                .forEach(position -> builders.get(reach.bestCell(position)).add(position));
        List<int[]> own = builders.stream().map(pool -> pool.build().toArray()).toList();
        for (int cell = 0; cell < cells(); cell++) {
            if (own.get(cell).length < perCell) {
                String cause = "cell " + cell + " is the strongest at " + own.get(cell).length
                        + " positions, which is too few for users_per_cell";
                if (wanted != null) {
                    throw new InputException("layout.user_drop", cause + "; per-area lets cells differ");
                }
                warnings.add(cause + ", so " + users + " users are drawn from the whole area and cells get unequal"
                        + " numbers; layout.user_drop: per-area says so");
                return List.of(reached);
            }
        }
        return own;
    }

    private void warn() {
        double strongest =
                IntStream.of(reached).mapToDouble(reach::bestGain).max().orElseThrow();
        if (strongest > IMPLAUSIBLE_GAIN) {
            warnings.add("the source's strongest link has a gain of " + Math.round(Decibels.fromRatio(strongest))
                    + " dB; it should include path loss, and no transmit power");
        }
        double useless = 1 - (double) reach.positions(USELESS_SNR / sentSnr).length / reached.length;
        if (useless > NOTABLE_SHARE) {
            warnings.add(Math.round(100 * useless) + " % of the positions drawn from have an SNR below -10 dB;"
                    + " layout.min_snr leaves such positions out");
        }
        if (scene.links() instanceof TracedLinks.Rays rays
                && !rays.polarised()
                && radio.antennas().crossPolar()) {
            warnings.add(
                    "the source has one polarisation, so the other gets the same paths and no cross-polar ones, and"
                            + " adds no diversity; use array.polarisations: 1 and user_antennas: 1, or trace both");
        }
    }

    /** Returns the median RMS delay spread of the serving links, or NaN if the source has no paths. */
    public double delaySpreadNs() {
        return reach.delaySpreadNs();
    }

    @Override
    public Deployment drop(RandomKey dropKey) {
        RandomStream random = dropKey.child("geometry").child("users").stream();
        int[] positions = pools.stream()
                .flatMapToInt(pool -> draw(pool, users / pools.size(), random))
                .toArray();
        return new TracedDeployment(this, positions, clustering);
    }

    /** Draws by Floyd's method, whose time does not grow with the pool. Users are numbered in the source's order. */
    private static IntStream draw(int[] pool, int count, RandomStream random) {
        Set<Integer> drawn = new TreeSet<>();
        for (int last = pool.length - count; last < pool.length; last++) {
            if (!drawn.add(random.nextInt(last + 1))) {
                drawn.add(last);
            }
        }
        return drawn.stream().mapToInt(index -> pool[index]);
    }

    TracedScene scene() {
        return scene;
    }

    TracedRadio radio() {
        return radio;
    }

    Reach reach() {
        return reach;
    }

    double sentSnr() {
        return sentSnr;
    }

    double txPowerDbm() {
        return txPowerDbm;
    }

    DeploymentMap.Coverage coverage() {
        return CoverageGrid.of(scene, reached, position -> Decibels.fromRatio(reach.sinr(position, sentSnr)));
    }

    @Override
    public boolean fixed() {
        return false;
    }

    @Override
    public int cells() {
        return scene.cells();
    }

    @Override
    public int users() {
        return users;
    }

    @Override
    public int largestCluster() {
        return clustering.largest(cells(), cells());
    }

    @Override
    public int mostUsersInCell() {
        return users / pools.size();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public List<String> notes() {
        List<String> parts = new ArrayList<>();
        parts.add(String.format(
                Locale.ROOT,
                "%s: read as %s, with %d cells and %d positions; users are drawn from %d of them, and %.0f %% of links have no path",
                loaded.source(),
                scene.format(),
                cells(),
                scene.positions(),
                reached.length,
                100 - 100.0 * reach.links() / cells() / scene.positions()));
        parts.addAll(scene.remarks());
        if (scene.carrierHz().isEmpty()) {
            parts.add("it has no carrier_frequency, so the scenario's is taken");
        }
        if (scene.links() instanceof TracedLinks.ThroughArrays own) {
            int used = radio.antennas().userAntennas();
            parts.add("its own " + own.antennas() + " antennas of a cell are used"
                    + (used < own.userAntennas()
                            ? ", and the first " + used + " of a user's " + own.userAntennas()
                            : ""));
        }
        if (scene.links() instanceof TracedLinks.PortPaths paths && !paths.hasDirections()) {
            parts.add("it has no angles, so each path's Doppler shift is drawn at random");
        }
        if (scene.links() instanceof FrequencyResponses) {
            parts.add("it has no paths, so channels do not change with time");
        }
        if (scene.places().isEmpty() || scene.cellPlaces().isEmpty()) {
            parts.add("it lacks the places of cells or positions, so there is no map");
        }
        return List.of(String.join("; ", parts));
    }
}
