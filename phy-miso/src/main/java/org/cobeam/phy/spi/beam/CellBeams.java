package org.cobeam.phy.spi.beam;

import java.util.Arrays;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.sums.RowSums;
import org.ejml.data.ZMatrixRMaj;

/** The beams of one cell on one subband, [own user][antenna]. One instance serves cell after cell. */
public final class CellBeams implements Beams {
    private static final double POWER_TOLERANCE = 1e-9;
    private static final int SUMMED_STREAMS = 3;

    private final int width;
    private final BeamDirections directions;
    private final RowSums sums;
    private double[] vectors = new double[0];

    /** The beams' conjugates as [antenna][stream], so that one sum of rows gives a user's amplitudes of them all. */
    private double[] conjugates = new double[0];

    private double[] powers = new double[0];
    private boolean[] protectedUsers = new boolean[0];

    private int first;
    private int count;

    public CellBeams(int antennas) {
        width = ChannelLayout.width(antennas);
        directions = new BeamDirections(antennas);
        sums = RowSums.forAntennas(antennas);
    }

    /** Starts a cell with all its users muted. */
    public void reset(LocalView view) {

        first = view.firstUser(view.cell());
        count = view.userCount(view.cell());
        directions.load(view.channels().data, view.users(), count);
        if (powers.length < count) {
            vectors = new double[count * width];
            conjugates = new double[count * width];
            powers = new double[count];
            protectedUsers = new boolean[count];
        }
        for (int stream = 0; stream < count; stream++) {
            powers[stream] = 0;
            protectedUsers[stream] = false;
        }
    }

    @Override
    public void maxSlnr(int user, double[] leakageWeights, double noise, double power) {
        directions.maxSlnr(user, leakageWeights, noise, vectors, stream(user) * width);
        scale(user, power);
    }

    @Override
    public void zeroForce(int user, double[] leakageWeights, double power) {
        directions.zeroForce(user, leakageWeights, vectors, stream(user) * width);
        scale(user, power);
    }

    @Override
    public void along(int user, ZMatrixRMaj direction, double power) {
        if (direction.getDataLength() != width) {
            throw new IllegalArgumentException(
                    "a beam needs " + width / 2 + " entries, not " + direction.getNumElements());
        }
        System.arraycopy(direction.data, 0, vectors, stream(user) * width, width);
        scale(user, power);
    }

    @Override
    public void markProtected(int user) {
        protectedUsers[stream(user)] = true;
    }

    /** Fails, naming the scheme, unless the beams are finite and within the cell's power. */
    public void checkBudget(String scheme) {
        double total = totalPower();
        if (!(total <= 1 + POWER_TOLERANCE)) {
            throw new IllegalStateException(
                    "scheme '" + scheme + "' formed beams of total power " + total + "; a cell has 1");
        }
    }

    /** Scales all beams alike, if together they pass a share of the cell's power. */
    public void limitPower(double share) {
        double total = totalPower();
        for (int stream = 0; stream < count && total > share * (1 + POWER_TOLERANCE); stream++) {
            if (powers[stream] > 0) {
                scale(first + stream, powers[stream] * share / total);
            }
        }
    }

    private double totalPower() {
        double total = 0;
        for (int stream = 0; stream < count; stream++) {
            total += powers[stream];
        }
        return total;
    }

    public int streams() {
        return count;
    }

    /** Returns ‖w‖² of the cell's {@code stream}-th user; 0 if it is muted. */
    public double power(int stream) {
        return powers[stream];
    }

    public boolean isProtected(int stream) {
        return protectedUsers[stream];
    }

    /** Returns |hᴴw|² of a beam that is not muted, for the channel at an offset. */
    public double gain(int stream, double[] h, int at) {
        return Vectors.gain(h, at, vectors, stream * width, width);
    }

    /**
     * Writes hᴴw for some channels and all beams, [channel][stream][re, im]. A muted beam gives zero.
     *
     * @param rows how many channels lie one after another in {@code h}
     */
    public void amplitudes(double[] h, int rows, double[] out) {
        int length = 2 * count;
        if (count < SUMMED_STREAMS) {
            for (int stream = 0; stream < count; stream++) {
                if (powers[stream] == 0) {
                    Arrays.fill(vectors, stream * width, (stream + 1) * width, 0);
                }
                for (int row = 0; row < rows; row++) {
                    Vectors.product(h, row * width, vectors, stream * width, width, out, row * length + 2 * stream);
                }
            }
            return;
        }
        for (int stream = 0; stream < count; stream++) {
            for (int i = 0, entry = 2 * stream; i < width; i += 2, entry += length) {
                conjugates[entry] = powers[stream] > 0 ? vectors[stream * width + i] : 0;
                conjugates[entry + 1] = powers[stream] > 0 ? -vectors[stream * width + i + 1] : 0;
            }
        }
        for (int row = 0; row < rows; row++) {
            sums.sum(h, row * width, (row + 1) * width, conjugates, 0, length, length, out, row * length);
        }
        for (int i = 1; i < rows * length; i += 2) {
            out[i] = -out[i];
        }
    }

    /** Copies a beam, which is zero if muted. */
    public void copy(int stream, double[] out, int at) {
        if (powers[stream] > 0) {
            System.arraycopy(vectors, stream * width, out, at, width);
        } else {
            Arrays.fill(out, at, at + width, 0);
        }
    }

    private int stream(int user) {
        if (user < first || user >= first + count) {
            throw new IllegalArgumentException(
                    "a cell forms beams for its own users only, and user " + user + " is not one");
        }
        return user - first;
    }

    private void scale(int user, double power) {
        int at = (user - first) * width;
        Vectors.scaleTo(power, vectors, at, width);
        powers[user - first] = Vectors.power(vectors, at, width);
    }
}
