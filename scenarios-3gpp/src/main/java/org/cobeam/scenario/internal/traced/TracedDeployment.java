package org.cobeam.scenario.internal.traced;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.LinkSurvey;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.scenario.internal.clustering.Clustering;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.Position;

/** One drop's users, at traced positions. All cells are in one cluster, unless the clustering parts them. */
final class TracedDeployment implements Deployment, PathLinks {
    private final TracedSource source;
    private final TracedRadio.Reader reader;
    private final int[] positions;
    /** [cell][user]. */
    private final double[] gains;

    private int[] clusters;

    TracedDeployment(TracedSource source, int[] positions, Clustering clustering) {
        this.source = source;
        this.positions = positions;
        reader = source.radio().new Reader();
        gains = new double[source.cells() * positions.length];
        Arrays.setAll(gains, link -> reader.gain(link / positions.length, positions[link % positions.length]));
        clusters = new int[source.cells()];
        clusters = clustering.form(this);
    }

    /** Returns a user's number among the source's positions. */
    int position(int user) {
        return positions[user];
    }

    private double gain(int cell, int user) {
        return gains[cell * positions.length + user];
    }

    @Override
    public void trace(int cell, int user, double seconds, long phaseKey, Paths out) {
        if (gain(cell, user) > 0) {
            reader.trace(cell, positions[user], out);
        }
    }

    @Override
    public Mount mount(int cell) {
        return source.radio().mounts().get(cell);
    }

    @Override
    public double userBearingDeg(int user) {
        return 0;
    }

    @Override
    public int cells() {
        return source.cells();
    }

    @Override
    public int users() {
        return positions.length;
    }

    @Override
    public double meanSnr(int cell, int user) {
        return gain(cell, user) * source.sentSnr();
    }

    @Override
    public double sentSnr(int cell) {
        return source.sentSnr();
    }

    @Override
    public boolean lineOfSight(int cell, int user) {
        return true;
    }

    /** Only independent fading asks for this. */
    @Override
    public double departureAngleRad(int cell, int user) {
        return 0;
    }

    @Override
    public int servingCell(int user) {
        return source.reach().bestCell(positions[user]);
    }

    @Override
    public int cluster(int cell) {
        return clusters[cell];
    }

    @Override
    public Optional<Position> userPosition(int user) {
        List<Position> places = source.scene().places();
        return places.isEmpty() ? Optional.empty() : Optional.of(places.get(positions[user]));
    }

    /** The path loss apart from the antennas is not known. */
    @Override
    public LinkSurvey survey(int user) {
        Position place = userPosition(user).orElse(new Position(Double.NaN, Double.NaN));
        return new LinkSurvey(
                place.xM(),
                place.yM(),
                cell -> Double.NaN,
                cell -> gain(cell, user) > 0 ? source.txPowerDbm() + Decibels.fromRatio(gain(cell, user)) : Double.NaN);
    }

    @Override
    public DeploymentMap map() {
        List<Position> sites = source.scene().cellPlaces();
        List<Position> places = source.scene().places();
        if (sites.isEmpty() || places.isEmpty()) {
            return DeploymentMap.EMPTY;
        }
        return new DeploymentMap(
                IntStream.range(0, cells())
                        .mapToObj(cell -> new DeploymentMap.Cell(
                                sites.get(cell).xM(), sites.get(cell).yM(), clusters[cell]))
                        .toList(),
                IntStream.range(0, users())
                        .mapToObj(user -> new DeploymentMap.User(
                                places.get(positions[user]).xM(),
                                places.get(positions[user]).yM(),
                                servingCell(user)))
                        .toList(),
                source.coverage());
    }
}
