package org.cobeam.scenario.internal.ground;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.spi.drop.Position;

/** A piece of ground on which users are dropped and move. */
public interface Area {
    /** Draws a place uniformly. */
    Position sample(RandomStream random);

    boolean contains(Position place);

    Box bounds();

    /** A disc. */
    record Disc(Position centre, double radiusM) implements Area {
        @Override
        public Position sample(RandomStream random) {
            return sampleBeyond(0, random);
        }

        /** Draws uniformly over the ring outside an inner radius. */
        public Position sampleBeyond(double innerM, RandomStream random) {
            double squared = innerM * innerM + random.nextDouble() * (radiusM * radiusM - innerM * innerM);
            return centre.moved(Math.sqrt(squared), 2 * Math.PI * random.nextDouble());
        }

        @Override
        public boolean contains(Position place) {
            return place.distanceM(centre) <= radiusM;
        }

        @Override
        public Box bounds() {
            return Box.around(List.of(centre), radiusM);
        }
    }

    /** The ground within a radius of any of several centres. */
    record Discs(List<Position> centres, double radiusM) implements Area {
        /** A place in n discs is proposed n times as often, so it is kept one time in n. */
        @Override
        public Position sample(RandomStream random) {
            while (true) {
                Position place = new Disc(centres.get(random.nextInt(centres.size())), radiusM).sample(random);
                long discs = centres.stream()
                        .filter(centre -> centre.distanceM(place) <= radiusM)
                        .count();
                if (random.nextDouble() * discs < 1) {
                    return place;
                }
            }
        }

        @Override
        public boolean contains(Position place) {
            return WrapAround.NONE.anyCloserThan(radiusM, centres, place);
        }

        @Override
        public Box bounds() {
            return Box.around(centres, radiusM);
        }
    }

    /** A rectangle with sides that run east and north. */
    record Box(double westM, double southM, double widthM, double heightM) implements Area {
        public static Box around(List<Position> places, double marginM) {
            DoubleSummaryStatistics x =
                    places.stream().mapToDouble(Position::xM).summaryStatistics();
            DoubleSummaryStatistics y =
                    places.stream().mapToDouble(Position::yM).summaryStatistics();
            return new Box(
                    x.getMin() - marginM,
                    y.getMin() - marginM,
                    x.getMax() - x.getMin() + 2 * marginM,
                    y.getMax() - y.getMin() + 2 * marginM);
        }

        @Override
        public Position sample(RandomStream random) {
            return new Position(westM + widthM * random.nextDouble(), southM + heightM * random.nextDouble());
        }

        @Override
        public boolean contains(Position place) {
            return place.xM() >= westM
                    && place.xM() <= westM + widthM
                    && place.yM() >= southM
                    && place.yM() <= southM + heightM;
        }

        @Override
        public Box bounds() {
            return this;
        }

        public double longerSideM() {
            return Math.max(widthM, heightM);
        }
    }

    /** Equal hexagons that do not overlap, each with a corner to the north; the radius reaches the corners. */
    record Hexagons(List<Position> centres, double radiusM) implements Area {
        @Override
        public Position sample(RandomStream random) {
            return sampleIn(random.nextInt(centres.size()), random);
        }

        /** Draws from one of the three rhombi that make up a hexagon. */
        public Position sampleIn(int hexagon, RandomStream random) {
            double cornerRad = Math.toRadians(90 + 120 * random.nextInt(3));
            return centres.get(hexagon)
                    .moved(radiusM * random.nextDouble(), cornerRad)
                    .moved(radiusM * random.nextDouble(), cornerRad + Math.toRadians(120));
        }

        @Override
        public boolean contains(Position place) {
            for (Position centre : centres) {
                double x = Math.abs(place.xM() - centre.xM());
                double y = Math.abs(place.yM() - centre.yM());
                if (x <= radiusM * Math.sqrt(3) / 2 && y + x / Math.sqrt(3) <= radiusM) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Box bounds() {
            return Box.around(centres, radiusM);
        }
    }
}
