package org.cobeam.scenario.internal.placement;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.internal.propagation.GaussianField;
import org.cobeam.scenario.internal.propagation.Shadowing;
import org.cobeam.scenario.spi.drop.Position;

/** The chance behind each link's line of sight and shadowing. */
interface LinkDraws {
    /** Returns a uniform number that gives line of sight if it is below the model's probability. */
    double lineOfSight(PlacedCell cell, Terminal user, Position offset, RandomStream link);

    /** Returns the standard normal shadowing that belongs to this site. */
    double siteShadowing(PlacedCell cell, Terminal user, Position offset, double decorrelationM, RandomStream link);

    /** Returns the standard normal shadowing that all sites share for a user at this place. */
    double commonShadowing(Terminal user, Position place, double decorrelationM);

    /** Draws for users who stand still and share nothing, which need no surfaces. */
    record Independent() implements LinkDraws {
        @Override
        public double lineOfSight(PlacedCell cell, Terminal user, Position offset, RandomStream link) {
            return link.nextDouble();
        }

        @Override
        public double siteShadowing(
                PlacedCell cell, Terminal user, Position offset, double decorrelationM, RandomStream link) {
            return link.nextGaussian();
        }

        @Override
        public double commonShadowing(Terminal user, Position place, double decorrelationM) {
            return user.key().child("common").stream().nextGaussian();
        }
    }

    /** Draws that are functions of the place, so that a user who comes back finds what it left. */
    final class Spatial implements LinkDraws {
        private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
        /** Users who must not share shadowing read the surfaces at random shifts of up to this many correlation distances. */
        private static final double PRIVATE_SHIFT = 0x1p20;

        private final List<GaussianField> lineOfSight;
        private final List<GaussianField> shadowing;
        private final GaussianField common;
        private final Shadowing settings;

        Spatial(Shadowing settings, int sites, RandomKey key) {
            this.settings = settings;
            lineOfSight = fields(sites, key.child("line of sight"));
            shadowing = fields(sites, key.child("shadowing"));
            common = new GaussianField(key.child("common"));
        }

        @Override
        public double lineOfSight(PlacedCell cell, Terminal user, Position offset, RandomStream link) {
            return NORMAL.cumulativeProbability(
                    read(lineOfSight.get(cell.site()), user, offset, settings.losDistanceM()));
        }

        @Override
        public double siteShadowing(
                PlacedCell cell, Terminal user, Position offset, double decorrelationM, RandomStream link) {
            return read(shadowing.get(cell.site()), user, offset, decorrelationM);
        }

        @Override
        public double commonShadowing(Terminal user, Position place, double decorrelationM) {
            return read(common, user, place, decorrelationM);
        }

        private double read(GaussianField field, Terminal user, Position place, double distanceM) {
            double shift = settings.type() == Shadowing.Type.CORRELATED
                    ? 0
                    : PRIVATE_SHIFT * (user.key().bits() * 0x1p-63);
            return field.at(place.xM() / distanceM + shift, place.yM() / distanceM);
        }

        private static List<GaussianField> fields(int sites, RandomKey key) {
            return IntStream.range(0, sites)
                    .mapToObj(site -> new GaussianField(key.child(site)))
                    .toList();
        }
    }
}
