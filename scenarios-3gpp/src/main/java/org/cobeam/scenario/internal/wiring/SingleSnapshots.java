package org.cobeam.scenario.internal.wiring;

import java.util.Arrays;
import java.util.List;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.spi.RadioModel;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SnapshotSolver;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.DropChannels;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.scenario.spi.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Solves snapshot drops one at a time, by running each scheme's agents. All schemes see the same channels. */
final class SingleSnapshots {
    // Numbers, since hashing a name would take a tenth of the fastest drop.
    private static final long FADING = -1;
    private static final long SOUNDING = -2;
    private static final long SCHEME = -3;

    private final RadioModel model;
    private final long seed;

    private final List<SnapshotSolver> solvers;
    private List<Cluster> clusters = List.of();
    private double[] drawn = new double[0];
    private @Nullable Radio radio;
    private int[] servingCells = new int[0];
    private long drawnDrop = -1;

    SingleSnapshots(Settings settings, Composition seams, List<SchemeUse> schemes) {
        model = seams.radio();
        seed = settings.seed();

        solvers = schemes.stream()
                .map(scheme -> StandardMac.snapshots(scheme, model))
                .toList();
    }

    static long fadingKeyBits(RandomKey dropKey) {
        return dropKey.child(FADING).bits();
    }

    SnapshotMetrics solve(long drop, int scheme, LargeScale links) {
        RandomKey key = RandomKey.of(seed, drop);
        if (radio == null || drop != drawnDrop) {
            drawnDrop = drop;
            radio = draw(links, key);
        }
        SnapshotSolver solver = solvers.get(scheme);
        solver.solve(
                links,
                clusters,
                radio.truth(),
                radio.knowledge(),
                key.child(SCHEME).bits());
        double sumRate = 0;
        int setSize = 0;
        boolean[] chosen = solver.chosen();
        for (int user = 0; user < links.users(); user++) {
            sumRate += solver.ratesBpsHz()[user];
            setSize += chosen != null && chosen[user] ? 1 : 0;
        }
        return new SnapshotMetrics(
                sumRate / links.cells(),
                (double) solver.exchangeBits(),
                (double) solver.slowBits(),
                chosen == null ? Double.NaN : setSize,
                (double) solver.mutedUsers() / links.users());
    }

    /** Returns each user's rate in the drop that a scheme solved last. The array is reused. */
    double[] ratesBpsHz(int scheme) {
        return solvers.get(scheme).ratesBpsHz();
    }

    int[] servingCells() {
        return servingCells;
    }

    private Radio draw(LargeScale links, RandomKey key) {
        if (servingCells.length != links.users()) {
            servingCells = new int[links.users()];
        }
        clusters = Cluster.of(links);
        Arrays.setAll(servingCells, links::servingCell);
        long slots = model.knowledge().snapshotSlots(key.child(SOUNDING));
        Radio opened = slots > 0 ? timed(links, key, slots) : timeless(links, key);
        for (long slot = 0; slot <= slots; slot++) {
            opened.advanceTo(slot);
        }
        return opened;
    }

    private Radio timed(LargeScale links, RandomKey key, long slots) {
        DropChannels fading =
                model.channels().share(RadioModel.fadingKey(key), links.cells() * links.users(), slots, 1, 2);
        return model.open(links, key, fading.forScheme(links));
    }

    private Radio timeless(LargeScale links, RandomKey key) {
        if (drawn.length == 0) {
            drawn = model.layout().allocateLinks(links.cells() * links.users());
        }
        model.channels().drawSnapshot(links, fadingKeyBits(key), drawn);
        ChannelSource truth = new FixedChannels(drawn, links.users(), model.layout());
        ChannelSource combined = model.combine(truth, links);
        return new Radio(
                model, links, truth, combined, model.knowledge().openSnapshot(combined, links, key.child(SOUNDING)));
    }
}
