package org.cobeam.mac.internal.scheme.local;

import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Component;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.ejml.data.ZMatrixRMaj;

/** w is uniform on the sphere. */
@Component(name = "random", help = "Each beam points in a random direction. No exchange.")
public final class RandomBeams implements LocalScheme {
    private final RandomStream random = new RandomKey(0).stream();
    private final ZMatrixRMaj direction = new ZMatrixRMaj(0, 0);

    @Override
    public void formBeams(LocalView view, Beams beams) {
        int first = view.firstUser(view.cell());
        int streams = view.userCount(view.cell());
        direction.reshape(view.antennas(), 1);
        for (int user = first; user < first + streams; user++) {
            random.restart(RandomKey.derive(view.randomKeyBits(), view.userId(user)));
            for (int i = 0; i < direction.getDataLength(); i++) {
                direction.data[i] = random.nextGaussian();
            }
            beams.along(user, direction, 1.0 / streams);
        }
    }

    @Override
    public NeighbourNeeds needs() {
        return NeighbourNeeds.NOTHING;
    }
}
