package org.cobeam.scenario.internal.placement;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.clustering.Clustering;
import org.cobeam.scenario.internal.ground.PlaceIndex;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.internal.propagation.Buildings;
import org.cobeam.scenario.internal.propagation.Surroundings;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.jspecify.annotations.Nullable;

/** Draws the drops of a layout that has positions: it places the users and attaches them to cells. */
public final class PlacedSource implements DeploymentSource {
    /** Beyond this many cells, it pays to look only at those near a user. */
    public static final int MANY_CELLS = 200;

    private static final int TRIAL_LINKS = 5000;
    private static final int MOST_TRIAL_DROPS = 100;

    private final GeometrySettings settings;
    private final double frequencyHz;
    private final double noiseDbm;
    private final LayoutPlan plan;
    private final Provenance provenance;
    private final Buildings buildings;
    private final Clustering clustering;
    private final Mobility mobility;
    private final List<String> warnings;
    private @Nullable RayModel rays;

    public PlacedSource(GeometrySettings settings, Carrier carrier, LayoutPlan plan) {
        this(settings, carrier, plan, Provenance.GENERATED);
    }

    public PlacedSource(GeometrySettings settings, Carrier carrier, LayoutPlan plan, Provenance provenance) {
        this.provenance = provenance;
        this.settings = settings;
        this.plan = plan;
        frequencyHz = carrier.frequencyHz();
        noiseDbm = settings.noiseDbm(carrier);
        buildings = settings.buildings().create();
        clustering = settings.clusters().create();
        mobility = settings.mobility().create();
        warnings = Stream.concat(provenance.warnings().stream(), runTrials().stream())
                .toList();
    }

    /** Puts clusters on the links. It is part of setting up, before any thread shares this source. */
    public PlacedSource with(RayModel model) {
        for (PlacedCell cell : plan.arrange().apply(new RandomKey(0).stream()).cells()) {
            if (model.environment() == null
                    && Surroundings.of(cell.tier().model()).isEmpty()) {
                throw new InputException(
                        "channel.environment",
                        "must be umi, uma or inh, since no cluster statistics are known for propagation "
                                + cell.tier().modelName() + "; or set channel.model: independent");
            }
        }
        rays = model;
        return this;
    }

    @Override
    public PlacedDeployment drop(RandomKey dropKey) {
        RandomKey key = dropKey.child("geometry");
        Arrangement arrangement = plan.arrange().apply(key.child("cells").stream());
        LinkBudget budget = budget(arrangement, key);
        if (rays != null) {
            budget.scatterBy(new SiteScatterers(rays, key.child("spreads")));
        }
        PlacedDeployment deployment = rays == null
                ? new PlacedDeployment(arrangement, budget, plan.users(), noiseDbm, settings.userHeightM())
                : new ScatteredDeployment(arrangement, budget, plan.users(), noiseDbm, settings.userHeightM());
        populate(deployment, arrangement, budget, key.child("users"));
        deployment.formClusters(clustering);
        if (mobility instanceof Mobility.Moving moving) {
            deployment.startMoving(moving, settings.handover());
        }
        return deployment;
    }

    private LinkBudget budget(Arrangement arrangement, RandomKey key) {
        return new LinkBudget(arrangement, settings.shadowing(), mobility instanceof Mobility.Moving, frequencyHz, key);
    }

    private static PlaceIndex index(Arrangement arrangement) {
        return new PlaceIndex(
                arrangement.cells().stream().map(PlacedCell::position).toList());
    }

    private void populate(PlacedDeployment deployment, Arrangement arrangement, LinkBudget budget, RandomKey key) {
        int quota = plan.mostUsersInCell();
        int[] room = new int[plan.cells()];
        Arrays.fill(room, quota);
        PlaceIndex index = plan.cells() > MANY_CELLS ? index(arrangement) : null;
        UserDraws draws = new UserDraws(arrangement, index, buildings, settings.userHeightM(), frequencyHz, key);
        Admission admission = new Admission(budget, index, room, provenance.cellName());
        int admitted = 0;
        for (int candidate = 0; admitted < plan.users(); candidate++) {
            Terminal terminal = draws.draw(candidate);
            int cell = admission.admit(terminal);
            if (cell != Admission.REFUSED) {
                int user = plan.userDrop() == UserDrop.PER_CELL ? (cell + 1) * quota - room[cell] - 1 : admitted;
                deployment.admit(user, terminal, cell);
                admitted++;
            }
        }
    }

    private void runLargeTrial(BiConsumer<String, String> brokenLimits) {
        RandomKey key = RandomKey.of(0, 0).child("trial");
        Arrangement arrangement = plan.arrange().apply(key.child("cells").stream());
        PlaceIndex index = index(arrangement);
        UserDraws draws =
                new UserDraws(arrangement, index, buildings, settings.userHeightM(), frequencyHz, key.child("users"));
        LargeTrial trial = new LargeTrial(arrangement, index, draws, budget(arrangement, key));
        trial.findBrokenLimits(plan.users(), mobility instanceof Mobility.Moving, brokenLimits);
        if (plan.userDrop() == UserDrop.PER_CELL) {
            trial.checkEveryCellWins(provenance.cellName());
        }
    }

    /** Draws a few drops of its own, so that a bad placement is refused and warnings are known before any work. */
    private List<String> runTrials() {
        Map<String, Set<String>> limits = new TreeMap<>();
        BiConsumer<String, String> found = (model, limit) ->
                limits.computeIfAbsent(model, unseen -> new TreeSet<>()).add(limit);
        if (plan.cells() > MANY_CELLS) {
            runLargeTrial(found);
        } else {
            int trials = Math.min(MOST_TRIAL_DROPS, 1 + TRIAL_LINKS / (plan.cells() * plan.users()));
            for (int trial = 0; trial < trials; trial++) {
                drop(RandomKey.of(0, trial).child("trial")).findBrokenLimits(found);
            }
        }
        return limits.entrySet().stream()
                .map(model -> "propagation " + model.getKey() + " is used outside its range: it holds for "
                        + String.join(" and for ", model.getValue()))
                .toList();
    }

    @Override
    public boolean fixed() {
        return false;
    }

    @Override
    public int cells() {
        return plan.cells();
    }

    @Override
    public int users() {
        return plan.users();
    }

    @Override
    public int largestCluster() {
        return clustering.largest(plan.cells(), plan.largestCluster());
    }

    @Override
    public int mostUsersInCell() {
        return plan.mostUsersInCell();
    }

    @Override
    public List<String> notes() {
        return provenance.notes();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
