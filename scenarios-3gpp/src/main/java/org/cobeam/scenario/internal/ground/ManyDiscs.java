package org.cobeam.scenario.internal.ground;

import java.util.List;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.spi.drop.Position;

/** The same ground as {@link Area.Discs}, for thousands of centres. */
public final class ManyDiscs implements Area {
    private final List<Position> centres;
    private final double radiusM;
    private final PlaceIndex index;
    private final Box bounds;
    /** Where the discs overlap much, fewer proposals are lost from their box than from the discs themselves. */
    private final boolean fromBox;

    public ManyDiscs(List<Position> centres, double radiusM) {
        this.centres = centres;
        this.radiusM = radiusM;
        index = new PlaceIndex(centres);
        bounds = Box.around(centres, radiusM);
        fromBox = bounds.widthM() * bounds.heightM() < centres.size() * Math.PI * radiusM * radiusM;
    }

    @Override
    public Position sample(RandomStream random) {
        while (true) {
            if (fromBox) {
                Position place = bounds.sample(random);
                if (contains(place)) {
                    return place;
                }
            } else {
                Position place = new Disc(centres.get(random.nextInt(centres.size())), radiusM).sample(random);
                double tooMany = 1 / random.nextDouble();
                if (index.count(radiusM, place, tooMany) < tooMany) {
                    return place;
                }
            }
        }
    }

    @Override
    public boolean contains(Position place) {
        return index.anyWithin(radiusM, place, centre -> true);
    }

    @Override
    public Box bounds() {
        return bounds;
    }
}
