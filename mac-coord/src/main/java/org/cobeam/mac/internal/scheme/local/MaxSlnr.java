package org.cobeam.mac.internal.scheme.local;

import org.cobeam.core.config.Component;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;

/** w ∝ (Σ hⱼhⱼᴴ + I / p)⁻¹h over all other served users, with p the power of one beam (Sadek et al., 2007). */
@Component(
        name = "max-slnr",
        help = "Each beam maximises its signal over its leakage and noise. It needs to know whom its neighbours serve.")
public final class MaxSlnr implements LocalScheme {
    private final UserWeights weights = new UserWeights();

    @Override
    public void formBeams(LocalView view, Beams beams) {
        double[] everyone = weights.filled(view.users(), 1);
        int streams = view.userCount(view.cell());
        for (int stream = 0; stream < streams; stream++) {
            beams.maxSlnr(view.firstUser(view.cell()) + stream, everyone, streams, 1.0 / streams);
        }
    }

    @Override
    public NeighbourNeeds needs() {
        return NeighbourNeeds.USERS;
    }
}
