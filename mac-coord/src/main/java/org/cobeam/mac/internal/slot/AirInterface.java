package org.cobeam.mac.internal.slot;

import java.util.Arrays;
import java.util.List;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.view.CellView;

/** Forms every cell's beams from what it knows, sends them through the true channels, and hands users their grants. */
final class AirInterface {
    private static final double LEAST_SINR = 1e-12;

    private final MacContext context;
    private final Radio radio;
    private final List<MacCluster> clusters;
    private final List<MacUser> users;
    private final LocalScheme uncoordinated;
    private final String label;
    private final CellBeams beams;
    private final Receiver reception;
    private final ChannelLayout layout;
    private final int width;

    /** Whether a view's channels are the true ones, unscaled, so that one reading can serve as both. */
    private final boolean viewIsTruth;

    // The users who are served on the subband at hand, cluster by cluster, and then those who only listen.
    private final int[] ids;
    private final int[] listenersCells;
    private final int[] sendingCells;
    private final boolean[] isServed;
    private final double[] truth;
    private final double[] servingLink;
    private final long keyBits;
    // For each served user.
    private final double[] powers;
    private final double[] beamShares;
    private final boolean[] isProtected;
    private final boolean[] coordinated;
    private int served;
    private int listeners;

    /** Cells that hold no decision form their beams by {@code uncoordinated}. */
    AirInterface(
            MacContext context,
            List<MacCluster> clusters,
            List<MacUser> users,
            LocalScheme uncoordinated,
            String label) {
        this.context = context;
        this.clusters = clusters;
        this.users = users;
        this.uncoordinated = uncoordinated;
        this.label = label;
        radio = context.radio();

        int most = radio.links().cells() * context.settings().streamsPerCell();
        layout = radio.model().layout();
        keyBits = context.key().child("receivers").bits();
        width = layout.width();
        viewIsTruth = radio.knowledge().isExact() && layout.userAntennas() == 1 && clusters.size() == 1;
        beams = new CellBeams(radio.antennas());
        reception = radio.model().receivers().open(users.size());
        ids = new int[users.size()];
        listenersCells = new int[users.size()];
        sendingCells = new int[radio.links().cells()];
        isServed = new boolean[users.size()];

        truth = layout.allocateLinks(users.size());
        servingLink = layout.allocateLinks(1);
        powers = new double[most];
        beamShares = new double[most];
        isProtected = new boolean[most];
        coordinated = new boolean[most];
    }

    /** Serves one subband. With {@code listening}, all other users measure the interference on it. */
    void transmit(int subband, long nowNs, boolean listening) {
        served = 0;
        int sending = 0;
        for (int i = 0; i < clusters.size(); i++) {
            MacCluster cluster = clusters.get(i);
            cluster.enrolServed(subband);
            for (int user = 0; user < cluster.roster.users(); user++) {
                ids[served++] = cluster.roster.userId(user);
            }
            for (int cell = 0; cell < cluster.cells.size(); cell++) {
                if (cluster.roster.userCount(cell) > 0) {
                    sendingCells[sending++] = cluster.cells.get(cell).id();
                }
            }
        }
        listeners = 0;
        if (listening) {
            addListeners();
        }
        radio.truth().expect(sendingCells, sending, ids, served + listeners, subband);
        reception.reset(served + listeners, RandomKey.derive(RandomKey.derive(keyBits, nowNs), subband));
        boolean measured = context.meter().window().holds(nowNs);
        for (int i = 0, first = 0; i < clusters.size(); i++) {
            MacCluster cluster = clusters.get(i);
            for (int cell = 0; cell < cluster.cells.size(); cell++) {
                if (cluster.roster.userCount(cell) > 0) {
                    radiate(cluster, cell, subband, first, measured);
                } else if (measured && cluster.cells.get(cell).isSilenced(subband)) {
                    context.meter().subband(context.link().bandShare(subband), 1, 1);
                    cluster.coordination.countSilence(cell);
                }
            }
            first += cluster.roster.users();
        }
        for (int i = 0; i < served; i++) {
            receive(i, subband, nowNs, measured);
        }
        for (int i = served; i < served + listeners; i++) {
            MacUser user = users.get(ids[i]);
            if (layout.userAntennas() > 1) {
                radio.truth().read(user.cell, user.id(), subband, servingLink, 0);
            }
            user.adaptation.overheard(subband, reception.overheard(i, servingLink));
        }
    }

    private void addListeners() {
        Arrays.fill(isServed, false);
        for (int i = 0; i < served; i++) {
            isServed[ids[i]] = true;
        }
        for (int user = 0; user < isServed.length; user++) {
            if (!isServed[user]) {
                listenersCells[served + listeners] = users.get(user).cell;
                ids[served + listeners++] = user;
            }
        }
    }

    private void radiate(MacCluster cluster, int cell, int subband, int first, boolean measured) {
        int cellId = cluster.cells.get(cell).id();
        CellView view = cluster.viewFor(cell, subband);
        view.load(cell, radio.knowledge(), subband);
        double[] known = view.channels().data;
        beams.reset(view);
        boolean decided = cluster.coordination.formBeams(subband, view, beams);
        if (!decided) {
            uncoordinated.formBeams(view, beams);
        }
        beams.checkBudget(label);
        if (view.powerLimit() < 1) {
            beams.limitPower(view.powerLimit());
        }
        int firstOwn = first + cluster.roster.firstUser(cell);
        int muted = 0;
        for (int stream = 0; stream < beams.streams(); stream++) {
            int i = firstOwn + stream;
            powers[i] = beams.power(stream);
            isProtected[i] = beams.isProtected(stream);
            coordinated[i] = decided;
            if (powers[i] > 0) {
                int at = layout.offset(view.firstUser(cell) + stream);
                beamShares[i] = beams.gain(stream, known, at) / (Vectors.power(known, at, width) + Double.MIN_NORMAL);
            } else {
                muted++;
            }
        }
        if (measured) {
            context.meter().subband(context.link().bandShare(subband), beams.streams(), muted);
        }
        if (muted < beams.streams()) {
            readTruth(cluster, view, cellId, subband);
            reception.add(truth, beams, firstOwn, false);
        }
    }

    /** Reads a cell's true channels to all who hear it. */
    private void readTruth(MacCluster cluster, CellView view, int cellId, int subband) {
        int known = viewIsTruth && cluster.seesAllUsers() ? served : 0;
        layout.copy(view.channels().data, 0, truth, 0, known);
        radio.truth().read(cellId, ids, known, served + listeners, subband, truth);
        for (int i = served; i < served + listeners; i++) {
            if (listenersCells[i] == cellId) {
                // A user measures interference on resources that its own cell leaves empty.
                Arrays.fill(truth, i * layout.linkWidth(), (i + 1) * layout.linkWidth(), 0);
            }
        }
    }

    private void receive(int i, int subband, long nowNs, boolean measured) {
        MacUser user = users.get(ids[i]);
        double sinrDb = Double.NaN;
        if (powers[i] > 0) {
            double sinr = reception.sinr(i);
            user.grant.add(subband, isProtected[i], beamShares[i], sinr);
            user.adaptation.heard(subband, isProtected[i], reception.interferenceAndNoise(i), beamShares[i]);
            sinrDb = Decibels.fromRatio(Math.max(sinr, LEAST_SINR));
            if (measured) {
                user.meter.sinr(sinrDb);
            }
        }
        if (measured && subband == 0 && i < clusters.get(0).roster.users()) {
            context.meter().timeline(nowNs, user.cell, user.id(), powers[i] == 0);
        }
        if (context.traces().allocations().active()) {
            double powerShare = powers[i] * context.link().bandShare(subband);
            context.traces()
                    .allocations()
                    .emit(new AllocationEvent(
                            nowNs, user.cell, subband, user.id(), powerShare, sinrDb, coordinated[i]));
        }
    }
}
