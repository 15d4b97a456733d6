package org.cobeam.scenario.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Component;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;

/** The textbook network in which every link has the same mean SNR. */
@Component(name = "equal-gain", help = "No positions: every link has the mean SNR that snr gives.")
public record EqualGainLayout() implements Layout {
    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        return new EqualGains(
                settings.cells(),
                settings.usersOf(settings.cells()),
                Decibels.toRatio(settings.snrDb()),
                Decibels.toRatio(settings.txPowerDbm() - settings.noiseDbm(carrier)));
    }

    @Override
    public boolean placesUsers() {
        return false;
    }

    @Override
    public Set<String> ignoredKeys() {
        return Set.of(
                "tx_power",
                "propagation",
                "shadowing",
                "buildings",
                "cell_antenna",
                "cell_height",
                "user_height",
                "noise_figure",
                "clusters",
                "mobility",
                "handover");
    }

    private record EqualGains(int cells, int users, double snr, double sentSnr) implements DeploymentSource {
        @Override
        public Deployment drop(RandomKey dropKey) {
            return new Drop(cells, users, snr, sentSnr, dropKey);
        }

        @Override
        public boolean fixed() {
            return true;
        }

        @Override
        public int largestCluster() {
            return cells;
        }

        @Override
        public int mostUsersInCell() {
            return users / cells;
        }

        @Override
        public List<String> warnings() {
            return List.of();
        }
    }

    private record Drop(int cells, int users, double snr, double cellSnr, RandomKey key) implements Deployment {
        @Override
        public double sentSnr(int cell) {
            return cellSnr;
        }

        @Override
        public double meanSnr(int cell, int user) {
            return snr;
        }

        @Override
        public boolean lineOfSight(int cell, int user) {
            return true;
        }

        /** With no positions to go by, each link draws its angle. */
        @Override
        public double departureAngleRad(int cell, int user) {
            return key.child("angle").child(cell).child(user).stream().nextDouble(-Math.PI, Math.PI);
        }

        @Override
        public int servingCell(int user) {
            return user / (users / cells);
        }

        @Override
        public int cluster(int cell) {
            return 0;
        }

        @Override
        public Optional<Position> userPosition(int user) {
            return Optional.empty();
        }

        @Override
        public DeploymentMap map() {
            return DeploymentMap.EMPTY;
        }
    }
}
