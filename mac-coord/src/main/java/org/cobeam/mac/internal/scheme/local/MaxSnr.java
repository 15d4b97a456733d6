package org.cobeam.mac.internal.scheme.local;

import org.cobeam.core.config.Component;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;

/** w ∝ h. */
@Component(name = "max-snr", help = "Each beam points at its own user and ignores all others. No exchange.")
public final class MaxSnr implements LocalScheme {
    private final UserWeights weights = new UserWeights();

    @Override
    public void formBeams(LocalView view, Beams beams) {
        double[] nobody = weights.filled(view.users(), 0);
        int streams = view.userCount(view.cell());
        for (int stream = 0; stream < streams; stream++) {
            beams.zeroForce(view.firstUser(view.cell()) + stream, nobody, 1.0 / streams);
        }
    }

    @Override
    public NeighbourNeeds needs() {
        return NeighbourNeeds.NOTHING;
    }
}
