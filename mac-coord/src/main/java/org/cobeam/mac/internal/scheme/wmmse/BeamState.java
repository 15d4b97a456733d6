package org.cobeam.mac.internal.scheme.wmmse;

import org.cobeam.mac.internal.scheme.PlannedUsers;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.Vectors;

/** An iterate of the WMMSE algorithm, by user. A single cell fills in only the parts that it knows. */
final class BeamState {
    /** A beam this weak, whose user hears this little, is on its way to zero. */
    private static final double FADED_POWER = 1e-4;

    private static final double FADED_SINR = 1e-2;

    final int users;
    final int width;
    /** [user][antenna] */
    final double[] beams;

    final double[] weights;
    final double[] signals;
    /** Interference plus noise. */
    final double[] noises;

    final double[] prices;
    /** μ, by cell. */
    final double[] multipliers;

    BeamState(int cells, int users, int antennas) {
        this.users = users;
        width = ChannelLayout.width(antennas);
        beams = new double[users * width];
        weights = new double[users];
        signals = new double[users];
        noises = new double[users];
        prices = new double[users];
        multipliers = new double[cells];
    }

    /**
     * Forms the cell's beams again from the final prices and powers, on the channels that it knows now. It tells whether
     * it could: that needs all the cell's users to have been planned, and for this cell.
     */
    boolean formBeams(LocalView view, PlannedUsers planned, double[] leakageWeights, Beams out) {
        int first = view.firstUser(view.cell());
        int end = first + view.userCount(view.cell());
        for (int user = 0; user < view.users(); user++) {
            int index = planned.indexOf(view, user);
            if (!planned.wasOwn(index) && user >= first && user < end) {
                return false;
            }
            leakageWeights[user] = index < 0 ? 0 : prices[index];
        }
        for (int user = first; user < end; user++) {
            int index = planned.indexOf(view, user);
            double power = Vectors.power(beams, index * width, width);
            boolean faded = power < FADED_POWER && signals[index] < FADED_SINR * noises[index];
            if (power > 0 && !faded) {
                out.maxSlnr(user, leakageWeights, multipliers[view.cell()], power);
                out.markProtected(user);
            }
        }
        return true;
    }
}
