package org.cobeam.scenario.internal.placement;

import java.util.Optional;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.cobeam.scenario.internal.mobility.Handover;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** A drop with positions whose links are clusters of rays. */
final class ScatteredDeployment extends PlacedDeployment implements PathLinks {
    private final Arrangement arrangement;
    private final LinkBudget budget;
    private @Nullable Ways ways;

    ScatteredDeployment(Arrangement arrangement, LinkBudget budget, int users, double noiseDbm, double userHeightM) {
        super(arrangement, budget, users, noiseDbm, userHeightM);
        this.arrangement = arrangement;
        this.budget = budget;
    }

    @Override
    void startMoving(Mobility.Moving mobility, Handover handover) {
        super.startMoving(mobility, handover);
        ways = new Ways(mobility);
    }

    @Override
    public boolean advanceTo(long nowNs) {
        boolean changed = false;
        while (ways != null && nowNs - ways.updatedNs >= ways.mobility.intervalNs()) {
            ways.updatedNs += ways.mobility.intervalNs();
            changed |= super.advanceTo(ways.updatedNs);
            ways.keepGains();
        }
        return changed;
    }

    @Override
    public void trace(int cell, int user, double seconds, long phaseKey, Paths out) {
        Position place = ways == null || seconds == 0 ? terminal(user).spot().position() : ways.at(user, seconds);
        budget.scatterers(arrangement.cells().get(cell), terminal(user), place).trace(phaseKey, out);
    }

    @Override
    public Mount mount(int cell) {
        return arrangement.cells().get(cell).mount();
    }

    @Override
    public double userBearingDeg(int user) {
        return 360 * (RandomKey.derive(~terminal(user).key().bits(), -1) * 0x1p-64);
    }

    @Override
    public Optional<PathLinks.Motion> motion() {
        return Optional.ofNullable(ways);
    }

    /** The users' tracks once more, since channels look ahead of the drop's clock and behind it. */
    private final class Ways implements PathLinks.Motion {
        private final Mobility.Moving mobility;
        private final Mobility.@Nullable Track[] tracks = new Mobility.Track[users()];
        private final double[] trackSeconds = new double[users()];
        // ln meanSnr at the last two updates, [cell][user].
        private float[] earlier = new float[cells() * users()];
        private float[] latest = new float[cells() * users()];
        private long updatedNs;

        Ways(Mobility.Moving mobility) {
            this.mobility = mobility;
            keepGains();
            keepGains();
        }

        @Override
        public void place(int user, double seconds, double[] out) {
            Position place = at(user, seconds);
            out[0] = place.xM();
            out[1] = place.yM();
        }

        /** An update's gain is approached evenly in dB, and reached as the next update comes. */
        @Override
        public double glidingSnr(int cell, int user, long timeNs) {
            double share = Math.max(0, Math.min(1, (double) (timeNs - updatedNs) / mobility.intervalNs()));
            int link = cell * users() + user;
            return Math.exp(earlier[link] + share * (latest[link] - earlier[link]));
        }

        Position at(int user, double seconds) {
            Mobility.Track track = tracks[user];
            // A track cannot go back, so it is started again.
            if (track == null || seconds < trackSeconds[user]) {
                track = terminal(user).track(mobility);
                tracks[user] = track;
            }
            trackSeconds[user] = seconds;
            return track.at(seconds);
        }

        void keepGains() {
            float[] free = earlier;
            earlier = latest;
            latest = free;
            for (int link = 0; link < latest.length; link++) {
                latest[link] = (float) Math.log(Double.MIN_NORMAL + meanSnr(link / users(), link % users()));
            }
        }
    }
}
