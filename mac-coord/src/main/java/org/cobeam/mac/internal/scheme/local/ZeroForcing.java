package org.cobeam.mac.internal.scheme.local;

import org.cobeam.core.config.Component;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.Vectors;

/** Zero-forcing among a cell's own users, at equal powers. Of more users than antennas, it serves the strongest. */
@Component(name = "zf", help = "Each beam nulls the other users of its own cell. No exchange.")
public final class ZeroForcing implements LocalScheme {
    private final UserWeights weights = new UserWeights();

    @Override
    public void formBeams(LocalView view, Beams beams) {
        int first = view.firstUser(view.cell());
        int end = first + view.userCount(view.cell());
        int streams = Math.min(end - first, view.antennas());
        double[] served = weights.filled(view.users(), 0);
        for (int stream = 0; stream < streams; stream++) {
            int strongest = -1;
            for (int user = first; user < end; user++) {
                if (served[user] == 0 && (strongest < 0 || strength(view, user) > strength(view, strongest))) {
                    strongest = user;
                }
            }
            served[strongest] = 1;
        }
        for (int user = first; user < end; user++) {
            if (served[user] > 0) {
                beams.zeroForce(user, served, 1.0 / streams);
            }
        }
    }

    private static double strength(LocalView view, int user) {
        return Vectors.power(
                view.channels().data,
                user * ChannelLayout.width(view.antennas()),
                ChannelLayout.width(view.antennas()));
    }

    @Override
    public NeighbourNeeds needs() {
        return NeighbourNeeds.NOTHING;
    }
}
