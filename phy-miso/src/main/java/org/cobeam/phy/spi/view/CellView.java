package org.cobeam.phy.spi.view;

import java.util.Arrays;
import java.util.Objects;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** A {@link LocalView} that holds its own copy of one cell's channels, and so cannot show any other's. */
public final class CellView implements LocalView {
    private final Terms terms;
    private final double saturationSinr;
    private final Roster roster;
    private final ZMatrixRMaj channels;
    private double[] errorPowers = new double[0];
    private int cell;
    private @Nullable Knowledge source;
    private double powerLimit = 1;

    /** What holds for every view of a run. */
    public record Terms(int antennas, RateCurve curve, boolean weighted, boolean meanSnrKnown) {}

    public CellView(Terms terms, Roster roster) {
        this.terms = terms;
        saturationSinr = terms.curve().saturationSinr();
        this.roster = roster;
        channels = new ZMatrixRMaj(0, terms.antennas());
    }

    /** Becomes the view of a cell, given its exact channels to the roster's users over thermal noise, from an offset. */
    public void load(int viewer, double[] known, int at) {
        resize(viewer);
        System.arraycopy(known, at, channels.data, 0, channels.getDataLength());
        countOutsidersAsNoise();
    }

    /** Becomes the view of a cell, with what that cell knows of its channels to the roster's users. */
    public void load(int viewer, Knowledge knowledge, int subband) {
        resize(viewer);
        source = knowledge;
        int cellId = roster.cluster().cellId(viewer);
        knowledge.read(cellId, roster.userIds(), 0, roster.users(), subband, channels.data);
        for (int user = 0; user < roster.users() && !knowledge.isExact(); user++) {
            errorPowers[user] = knowledge.errorPower(cellId, roster.userId(user));
        }
        countOutsidersAsNoise();
    }

    private void resize(int viewer) {
        cell = viewer;
        source = null;
        channels.reshape(roster.users(), terms.antennas());
        if (errorPowers.length < roster.users()) {
            errorPowers = new double[roster.users()];
        }
        Arrays.fill(errorPowers, 0);
    }

    private void countOutsidersAsNoise() {
        int width = ChannelLayout.width(terms.antennas());
        for (int user = 0; user < roster.users(); user++) {
            double share = roster.gains().noiseShare(roster.userId(user));
            if (share < 1) {
                errorPowers[user] *= share;
                double scale = Math.sqrt(share);
                for (int i = user * width; i < (user + 1) * width; i++) {
                    channels.data[i] *= scale;
                }
            }
        }
    }

    public void setPowerLimit(double share) {
        powerLimit = share;
    }

    @Override
    public double powerLimit() {
        return powerLimit;
    }

    @Override
    public void addExpectedProduct(int user, double scale, ZMatrixRMaj matrix) {
        int width = ChannelLayout.width(terms.antennas());
        int cellId = roster.cluster().cellId(cell);
        int id = roster.userId(Objects.checkIndex(user, roster.users()));
        double correlation = source == null ? 1 : source.correlation(cellId, id);
        Vectors.addOuterProduct(scale * correlation * correlation, channels.data, user * width, width, matrix.data);
        if (source != null && !source.isExact()) {
            source.addUncertainty(cellId, id, scale * roster.gains().noiseShare(id), matrix);
        }
    }

    @Override
    public double errorPower(int user) {
        return errorPowers[Objects.checkIndex(user, roster.users())];
    }

    @Override
    public int cell() {
        return cell;
    }

    @Override
    public int cells() {
        return roster.cluster().size();
    }

    @Override
    public int antennas() {
        return terms.antennas();
    }

    @Override
    public int users() {
        return roster.users();
    }

    @Override
    public int firstUser(int ofCell) {
        return roster.firstUser(ofCell);
    }

    @Override
    public int userCount(int ofCell) {
        return roster.userCount(ofCell);
    }

    @Override
    public int cellOf(int user) {
        return roster.cellOf(user);
    }

    @Override
    public int userId(int user) {
        return roster.userId(user);
    }

    @Override
    public ZMatrixRMaj channels() {
        return channels;
    }

    @Override
    public double meanSnr(int fromCell, int user) {
        return roster.gains().meanSnr(fromCell, roster.userId(user));
    }

    @Override
    public boolean meanSnrKnown() {
        return terms.meanSnrKnown();
    }

    @Override
    public boolean weighted() {
        return terms.weighted();
    }

    @Override
    public double weight(int user) {
        if (roster.cellOf(user) != cell) {
            throw new IllegalArgumentException(
                    "a cell knows its own users' weights only, and user " + user + " is not one");
        }
        return terms.weighted() ? roster.weight(user) : 1;
    }

    @Override
    public double rate(double sinr) {
        return terms.curve().rate(sinr);
    }

    @Override
    public double saturationSinr() {
        return saturationSinr;
    }

    @Override
    public long randomKeyBits() {
        return roster.randomKeyBits();
    }
}
