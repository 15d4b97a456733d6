package org.cobeam.scenario.internal.placement;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.clustering.Clustering;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.internal.propagation.Buildings;
import org.cobeam.scenario.internal.propagation.Shelter;
import org.cobeam.scenario.internal.propagation.Surroundings;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Draws the drops of a layout that has positions: it places the users and attaches them to cells. */
public final class PlacedSource implements DeploymentSource {
    private static final int DRAWS_PER_SPOT = 10_000;
    /** A cell that wins a tenth of its fair share of users stays empty for this long once in 10^13 times. */
    private static final int FRUITLESS_DRAWS_PER_CELL = 300;

    private static final int LEAST_FRUITLESS_DRAWS = 20_000;
    private static final int TRIAL_LINKS = 5000;
    private static final int MOST_TRIAL_DROPS = 100;

    private final GeometrySettings settings;
    private final double frequencyHz;
    private final double noiseDbm;
    private final LayoutPlan plan;
    private final Buildings buildings;
    private final Clustering clustering;
    private final Mobility mobility;
    private final List<String> warnings;
    private @Nullable RayModel rays;

    public PlacedSource(GeometrySettings settings, Carrier carrier, LayoutPlan plan) {
        this.settings = settings;
        this.plan = plan;
        frequencyHz = carrier.frequencyHz();
        noiseDbm = settings.noiseDbm(carrier);
        buildings = settings.buildings().create();
        clustering = settings.clusters().create();
        mobility = settings.mobility().create();
        warnings = runTrials();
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
        LinkBudget budget = new LinkBudget(
                arrangement, settings.shadowing(), mobility instanceof Mobility.Moving, frequencyHz, key);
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

    private void populate(PlacedDeployment deployment, Arrangement arrangement, LinkBudget budget, RandomKey key) {
        int quota = plan.mostUsersInCell();
        int patience = Math.max(LEAST_FRUITLESS_DRAWS, FRUITLESS_DRAWS_PER_CELL * plan.cells());
        int[] attached = new int[plan.cells()];
        RandomStream random = key.stream();
        int admitted = 0;
        int fruitless = 0;
        for (int candidate = 0; admitted < plan.users(); candidate++) {
            Terminal terminal = drawUser(arrangement, candidate, key.child(candidate), random);
            budget.measure(terminal, terminal.spot().position());
            Integer ownCell = terminal.spot().cell();
            int cell = ownCell == null ? budget.bestCell() : ownCell;
            if (attached[cell] < quota) {
                deployment.admit(
                        plan.userDrop() == UserDrop.PER_CELL ? cell * quota + attached[cell] : admitted,
                        terminal,
                        cell);
                attached[cell]++;
                admitted++;
                fruitless = 0;
            } else if (++fruitless > patience) {
                int starved = IntStream.range(0, plan.cells())
                        .filter(other -> attached[other] < quota)
                        .findFirst()
                        .orElseThrow();
                throw new InputException(
                        "users_per_cell",
                        "cannot be met: cell " + starved + " was the strongest for none of " + patience
                                + " users drawn in a row; set layout.user_drop to per-area, which lets a cell stay empty");
            }
        }
    }

    /** Draws the building first and keeps it while the place is redrawn, so that the indoor share is exact. */
    private Terminal drawUser(Arrangement arrangement, int number, RandomKey key, RandomStream random) {
        random.restart(key.bits());
        boolean drawnIndoor = random.nextDouble() < buildings.indoorShare();
        Spot spot = arrangement.spots().draw(number, random);
        Boolean listedIndoor = spot.indoor();
        Shelter shelter = (listedIndoor == null ? drawnIndoor : listedIndoor)
                ? buildings.shelter(random, frequencyHz)
                : Shelter.OUTDOORS;
        for (int draws = 0; tooNear(arrangement, spot.position(), shelter); draws++) {
            if (draws == DRAWS_PER_SPOT) {
                throw new InputException("layout.min_user_distance", "leaves no room for users between the cells");
            }
            spot = arrangement.spots().draw(number, random);
        }
        Double listedHeightM = spot.heightM();
        return new Terminal(
                key, spot, listedHeightM == null ? settings.userHeightM() + shelter.floorM() : listedHeightM, shelter);
    }

    private static boolean tooNear(Arrangement arrangement, Position place, Shelter shelter) {
        for (PlacedCell cell : arrangement.cells()) {
            double leastM = cell.tier().minUserDistanceM();
            if (leastM > 0
                    && arrangement.wrapAround().closerThan(leastM + shelter.sharedDepthM(), cell.position(), place)) {
                return true;
            }
        }
        return false;
    }

    /** Draws a few drops of its own, so that a bad placement is refused and warnings are known before any work. */
    private List<String> runTrials() {
        Map<String, Set<String>> limits = new TreeMap<>();
        int trials = Math.min(MOST_TRIAL_DROPS, 1 + TRIAL_LINKS / (plan.cells() * plan.users()));
        for (int trial = 0; trial < trials; trial++) {
            drop(RandomKey.of(0, trial).child("trial"))
                    .findBrokenLimits((model, limit) -> limits.computeIfAbsent(model, unseen -> new TreeSet<>())
                            .add(limit));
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
    public List<String> warnings() {
        return warnings;
    }
}
