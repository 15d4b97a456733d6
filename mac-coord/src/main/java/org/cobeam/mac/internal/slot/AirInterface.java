package org.cobeam.mac.internal.slot;

import java.util.List;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.receiver.Receiver;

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

    // For the users who are served on the subband at hand, cluster by cluster.
    private final int[] ids;
    private final double[] truth;
    private final double[] known;
    private final double[] powers;
    private final double[] beamShares;
    private final boolean[] isProtected;
    private final boolean[] coordinated;
    private int served;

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
        layout = new ChannelLayout(radio.antennas());
        width = layout.width();
        beams = new CellBeams(radio.antennas());
        reception = radio.receivers().open(most);
        ids = new int[most];
        truth = layout.allocate(most);
        known = layout.allocate(most);
        powers = new double[most];
        beamShares = new double[most];
        isProtected = new boolean[most];
        coordinated = new boolean[most];
    }

    void transmit(int subband, long nowNs) {
        served = 0;
        for (int i = 0; i < clusters.size(); i++) {
            MacCluster cluster = clusters.get(i);
            cluster.enrolServed(subband);
            for (int user = 0; user < cluster.roster.users(); user++) {
                ids[served++] = cluster.roster.userId(user);
            }
        }
        reception.reset(served);
        boolean measured = context.meter().window().holds(nowNs);
        for (int i = 0, first = 0; i < clusters.size(); i++) {
            MacCluster cluster = clusters.get(i);
            for (int cell = 0; cell < cluster.cells.size(); cell++) {
                if (cluster.roster.userCount(cell) > 0) {
                    radiate(cluster, cell, subband, first, measured);
                }
            }
            first += cluster.roster.users();
        }
        for (int i = 0; i < served; i++) {
            receive(i, subband, nowNs, measured);
        }
    }

    private void radiate(MacCluster cluster, int cell, int subband, int first, boolean measured) {
        int cellId = cluster.cells.get(cell).id();
        int end = first + cluster.roster.users();
        radio.knowledge().read(cellId, ids, first, end, subband, known);
        cluster.view.load(cell, known, first * width);
        beams.reset(cluster.view);
        boolean decided = cluster.coordination.formBeams(subband, cluster.view, beams);
        if (!decided) {
            uncoordinated.formBeams(cluster.view, beams);
        }
        beams.checkBudget(label);
        int firstOwn = first + cluster.roster.firstUser(cell);
        int muted = 0;
        for (int stream = 0; stream < beams.streams(); stream++) {
            int i = firstOwn + stream;
            powers[i] = beams.power(stream);
            isProtected[i] = beams.isProtected(stream);
            coordinated[i] = decided;
            if (powers[i] > 0) {
                beamShares[i] = beams.gain(stream, known, i * width)
                        / (Vectors.power(known, i * width, width) + Double.MIN_NORMAL);
            } else {
                muted++;
            }
        }
        if (measured) {
            context.meter().subband(context.link().bandShare(subband), beams.streams(), muted);
        }
        if (muted < beams.streams()) {
            readTruth(cellId, first, end, subband);
            reception.add(truth, beams, firstOwn, false);
        }
    }

    /** Reads a cell's true channels to all served users. Perfect knowledge has those to its own cluster at hand already. */
    private void readTruth(int cellId, int first, int end, int subband) {
        if (radio.knowledgeIsTruth()) {
            radio.truth().read(cellId, ids, 0, first, subband, truth);
            layout.copy(known, first, truth, first, end - first);
            radio.truth().read(cellId, ids, end, served, subband, truth);
        } else {
            radio.truth().read(cellId, ids, 0, served, subband, truth);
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
