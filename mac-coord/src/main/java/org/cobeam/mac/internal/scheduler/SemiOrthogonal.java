package org.cobeam.mac.internal.scheduler;

import java.util.List;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.mac.Allocation;
import org.cobeam.mac.CellState;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.phy.spi.beam.Vectors;
import org.ejml.data.ZMatrixRMaj;

/**
 * Semi-orthogonal user selection (Yoo and Goldsmith, 2006) with proportional-fair priorities. Each further stream goes
 * to the user whose priority, times the share of its channel outside the chosen users' span, is highest.
 */
@Component(
        name = "semi-orthogonal",
        help = "Proportional fair, but shares a subband only among users with nearly orthogonal channels.")
public final class SemiOrthogonal implements Scheduler {
    private final double maxCorrelation;
    private final ZMatrixRMaj channel = new ZMatrixRMaj(0, 0);
    // Unit channels of the cell's users, less their parts along those of the chosen ones.
    private double[] residuals = new double[0];
    private boolean[] eligible = new boolean[0];
    private int width;

    public SemiOrthogonal(
            @Param(
                            help = "Largest correlation of a user's channel with each direction already chosen.",
                            value = "0.5",
                            min = "0",
                            max = "1")
                    double maxCorrelation) {
        this.maxCorrelation = maxCorrelation;
    }

    @Override
    public void schedule(CellState cell, Allocation allocation) {
        List<UserState> users = cell.users();
        for (int subband = 0; subband < cell.subbands(); subband++) {
            load(cell, subband, allocation);
            for (int stream = 0; stream < cell.streams(); stream++) {
                int best = best(users, subband);
                if (best < 0) {
                    break;
                }
                allocation.add(subband, users.get(best));
                exclude(best, users.size());
            }
        }
    }

    private void load(CellState cell, int subband, Allocation allocation) {
        List<UserState> users = cell.users();
        for (int i = 0; i < users.size(); i++) {
            users.get(i).channel(subband, channel);
            width = channel.getDataLength();
            if (eligible.length < users.size()) {
                eligible = new boolean[users.size()];
                residuals = new double[users.size() * width];
            }
            System.arraycopy(channel.data, 0, residuals, i * width, width);
            Vectors.scaleTo(1, residuals, i * width, width);
            eligible[i] = allocation.needsMore(users.get(i)) && cell.mayServe(subband, users.get(i));
        }
    }

    private int best(List<UserState> users, int subband) {
        int best = -1;
        double highest = -1;
        for (int i = 0; i < users.size(); i++) {
            double priority = users.get(i).rateBps(subband)
                    * users.get(i).fairWeight()
                    * Vectors.power(residuals, i * width, width);
            if (eligible[i] && priority > highest) {
                best = i;
                highest = priority;
            }
        }
        return best;
    }

    private void exclude(int chosen, int users) {
        eligible[chosen] = false;
        Vectors.scaleTo(1, residuals, chosen * width, width);
        for (int i = 0; i < users; i++) {
            if (eligible[i]) {
                eligible[i] = Vectors.gain(residuals, chosen * width, residuals, i * width, width)
                        <= maxCorrelation * maxCorrelation;
                Vectors.projectOff(residuals, chosen * width, residuals, i * width, width);
            }
        }
    }
}
