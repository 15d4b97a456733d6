package org.cobeam.scenario.internal.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.LinkSurvey;
import org.cobeam.scenario.internal.clustering.Clustering;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.mobility.A3Trigger;
import org.cobeam.scenario.internal.mobility.Handover;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** A drop whose cells and users have positions. */
class PlacedDeployment implements Deployment {
    private static final int COVERAGE_SQUARES_ACROSS = 80;

    private final Arrangement arrangement;
    private final LinkBudget budget;
    private final double noiseDbm;
    private final double userHeightM;
    private final int cells;
    private final Terminal[] terminals;
    private final Position[] positions;
    private final int[] serving;
    /** Indexed by user × cells + cell, as is {@link #lineOfSight}. */
    private final double[] meanSnr;

    private final boolean[] lineOfSight;
    private int[] clusters;
    private @Nullable Motion motion;
    private long updatedNs;

    private record Motion(long intervalNs, List<Mobility.Track> tracks, List<A3Trigger> triggers) {}

    PlacedDeployment(Arrangement arrangement, LinkBudget budget, int users, double noiseDbm, double userHeightM) {
        this.arrangement = arrangement;
        this.budget = budget;
        this.noiseDbm = noiseDbm;
        this.userHeightM = userHeightM;
        cells = arrangement.cells().size();
        terminals = new Terminal[users];
        positions = new Position[users];
        serving = new int[users];
        meanSnr = new double[users * cells];
        lineOfSight = new boolean[users * cells];
        clusters = new int[cells];
        Arrays.setAll(clusters, cell -> arrangement.cells().get(cell).cluster());
    }

    /** Takes in the user whom the link budget measured last. */
    void admit(int user, Terminal terminal, int cell) {
        terminals[user] = terminal;
        positions[user] = terminal.spot().position();
        serving[user] = cell;
        keepMeasurement(user);
    }

    Terminal terminal(int user) {
        return terminals[user];
    }

    void formClusters(Clustering clustering) {
        clusters = clustering.form(this);
    }

    void startMoving(Mobility.Moving mobility, Handover handover) {
        List<Mobility.Track> tracks =
                Arrays.stream(terminals).map(user -> user.track(mobility)).toList();
        List<A3Trigger> triggers = Stream.generate(() -> new A3Trigger(handover, cells))
                .limit(users())
                .toList();
        motion = new Motion(mobility.intervalNs(), tracks, triggers);
    }

    /** Passes on the name of the model and the limit, for each link that lies outside its model's range. */
    void findBrokenLimits(BiConsumer<String, String> found) {
        for (PlacedCell cell : arrangement.cells()) {
            Consumer<String> report = limit -> found.accept(cell.tier().modelName(), limit);
            for (Terminal user : terminals) {
                budget.brokenLimit(cell, user, user.spot().position()).ifPresent(report);
                // Moving users do not keep their distance from the cells.
                if (motion != null && user.spot().range().contains(cell.position())) {
                    budget.brokenLimit(cell, user, cell.position()).ifPresent(report);
                }
            }
        }
    }

    @Override
    public boolean advanceTo(long nowNs) {
        Motion moving = motion;
        if (moving == null || nowNs - updatedNs < moving.intervalNs()) {
            return false;
        }
        // Every update is played, so that handovers do not depend on how often the caller asks.
        while (nowNs - updatedNs >= moving.intervalNs()) {
            updatedNs += moving.intervalNs();
            for (int user = 0; user < users(); user++) {
                positions[user] = moving.tracks().get(user).at(updatedNs / 1e9);
                budget.measure(terminals[user], positions[user]);
                keepMeasurement(user);
                serving[user] = moving.triggers().get(user).choose(serving[user], budget::biasedDbm, updatedNs);
            }
        }
        return true;
    }

    private void keepMeasurement(int user) {
        for (int cell = 0; cell < cells; cell++) {
            meanSnr[user * cells + cell] = Decibels.toRatio(budget.receivedDbm(cell) - noiseDbm);
            lineOfSight[user * cells + cell] = budget.lineOfSight(cell);
        }
    }

    @Override
    public int cells() {
        return cells;
    }

    @Override
    public int users() {
        return serving.length;
    }

    @Override
    public double meanSnr(int cell, int user) {
        return meanSnr[user * cells + cell];
    }

    @Override
    public double sentSnr(int cell) {
        return Decibels.toRatio(arrangement.cells().get(cell).powerDbm() - noiseDbm);
    }

    @Override
    public boolean lineOfSight(int cell, int user) {
        return lineOfSight[user * cells + cell];
    }

    @Override
    public double departureAngleRad(int cell, int user) {
        PlacedCell from = arrangement.cells().get(cell);
        return from.azimuthRad(arrangement.wrapAround().offset(from.position(), positions[user]));
    }

    @Override
    public int servingCell(int user) {
        return serving[user];
    }

    @Override
    public int cluster(int cell) {
        return clusters[cell];
    }

    @Override
    public Optional<Position> userPosition(int user) {
        return Optional.of(positions[user]);
    }

    @Override
    public LinkSurvey survey(int user) {
        budget.measure(terminals[user], positions[user]);
        return new LinkSurvey(positions[user].xM(), positions[user].yM(), budget::lossDb, budget::receivedDbm);
    }

    @Override
    public DeploymentMap map() {
        List<DeploymentMap.Cell> mappedCells = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            Position place = arrangement.cells().get(cell).position();
            mappedCells.add(new DeploymentMap.Cell(place.xM(), place.yM(), clusters[cell]));
        }
        List<DeploymentMap.User> mappedUsers = IntStream.range(0, users())
                .mapToObj(user -> new DeploymentMap.User(positions[user].xM(), positions[user].yM(), serving[user]))
                .toList();
        return new DeploymentMap(List.copyOf(mappedCells), mappedUsers, coverage());
    }

    private DeploymentMap.Coverage coverage() {
        Area.Box box = arrangement.extent().bounds();
        double stepM = box.longerSideM() / COVERAGE_SQUARES_ACROSS;
        int columns = (int) Math.ceil(box.widthM() / stepM - 1e-9);
        int rows = (int) Math.ceil(box.heightM() / stepM - 1e-9);
        double firstXM = box.westM() + stepM / 2;
        double firstYM = box.southM() + stepM / 2;
        List<Double> sinrDb = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                sinrDb.add(typicalSinrDb(new Position(firstXM + column * stepM, firstYM + row * stepM)));
            }
        }
        return new DeploymentMap.Coverage(firstXM, firstYM, stepM, columns, rows, List.copyOf(sinrDb));
    }

    private double typicalSinrDb(Position place) {
        double strongest = 0;
        double others = 0;
        for (PlacedCell cell : arrangement.cells()) {
            double snr = Decibels.toRatio(budget.typicalDbm(cell, place, userHeightM) - noiseDbm);
            others += Math.min(snr, strongest);
            strongest = Math.max(snr, strongest);
        }
        return Decibels.fromRatio(strongest / (others + 1));
    }
}
