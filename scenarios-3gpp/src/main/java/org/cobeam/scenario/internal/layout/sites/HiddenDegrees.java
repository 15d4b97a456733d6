package org.cobeam.scenario.internal.layout.sites;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.PlaceIndex;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Finds x and y that are not metres. GIS tools write longitude and latitude, or feet, under those headings. */
final class HiddenDegrees {
    /** Masts do not stand this close, but half a degree is 55 km. */
    private static final double CLOSEST_SITES_M = 0.5;

    private static final double NARROWEST_CROWD_M = 0.1;
    private static final double WIDEST_COUNTRY_DEG = 60;
    /** Sectors that a user has set a little apart around the origin are metres. */
    private static final double AROUND_ORIGIN_M = 2;

    private static final double MOST_DISAGREEMENT = 0.15;
    /** Degrees with three decimals can be this far off. */
    private static final double ROUNDING_M = 200;

    private HiddenDegrees() {}

    static void refuse(Listing<ListedCell> cells, @Nullable Listing<ListedUser> users) {
        List<Position> sites = distinct(cells.places());
        if (cells.metresAssumed()) {
            // One site says nothing by itself, so its users are asked.
            boolean alone = sites.size() == 1 && users != null;
            List<Position> all = sites.size() == 1 && users != null
                    ? distinct(Stream.concat(cells.places().stream(), users.places().stream())
                            .toList())
                    : sites;
            if (alone ? crowded(all, CLOSEST_SITES_M) : tooDense(all)) {
                throw refusal(cells, all, "layout.columns");
            }
        }
        if (users != null && users.metresAssumed() && crowded(distinct(users.places()), NARROWEST_CROWD_M)) {
            throw refusal(users, distinct(users.places()), "layout.user_columns");
        }
    }

    /** A few towns in degrees cannot be told from a room in metres, so the note says how they were read. */
    static Listing<ListedCell> withDoubt(Listing<ListedCell> cells) {
        List<Position> sites = distinct(cells.places());
        if (!cells.metresAssumed()
                || !crowded(sites, WIDEST_COUNTRY_DEG)
                || sites.stream().allMatch(site -> site.xM() % 1 == 0 && site.yM() % 1 == 0)) {
            return cells;
        }
        return cells.with(
                cells.rows(),
                String.format(
                        Locale.ROOT,
                        "Read as metres, all sites lie within %.1f m; if x and y are degrees, name them as longitude and latitude in layout.columns",
                        Area.Box.around(sites, 0).longerSideM()));
    }

    /** Tells whether the same rows span other distances in x and y than in degrees. */
    static boolean disagree(List<ListedPlace> metres, List<ListedPlace> degrees) {
        double flatM = farthestM(metres, false);
        double trueM = farthestM(degrees, true);
        return tooDense(distinct(metres))
                || (trueM > 0 && Math.abs(flatM - trueM) > Math.max(ROUNDING_M, MOST_DISAGREEMENT * trueM));
    }

    private static double farthestM(List<ListedPlace> places, boolean degrees) {
        ListedPlace first = places.get(0);
        List<Position> positions = places.stream()
                .flatMap(place -> place.position(degrees, first, Double.POSITIVE_INFINITY).stream())
                .toList();
        return positions.stream().mapToDouble(positions.get(0)::distanceM).max().orElse(0);
    }

    private static List<Position> distinct(List<ListedPlace> places) {
        return places.stream()
                .map(place -> new Position(place.east(), place.north()))
                .distinct()
                .toList();
    }

    private static boolean tooDense(List<Position> sites) {
        if (!crowded(sites, WIDEST_COUNTRY_DEG)) {
            return false;
        }
        PlaceIndex index = new PlaceIndex(sites);
        return sites.stream()
                                .filter(site -> index.count(CLOSEST_SITES_M, site, 2) > 1)
                                .count()
                        * 2
                > sites.size();
    }

    /** Tells whether several places could be degrees, and lie within a span. */
    private static boolean crowded(List<Position> places, double span) {
        return places.size() > 1
                && places.stream().allMatch(place -> Math.max(Math.abs(place.xM()), Math.abs(place.yM())) <= 360)
                && places.stream().allMatch(place -> Math.min(Math.abs(place.xM()), Math.abs(place.yM())) <= 90)
                && places.stream().allMatch(place -> place.distanceM(Position.ORIGIN) > AROUND_ORIGIN_M)
                && Area.Box.around(places, 0).longerSideM() < span;
    }

    private static InputException refusal(Listing<?> listing, List<Position> places, String key) {
        String x = listing.heading(SiteColumns.X);
        String y = listing.heading(SiteColumns.Y);
        return new InputException(String.format(
                Locale.ROOT,
                "%s: %s and %s look like degrees: read as metres, all rows lie within %.2g m. For degrees, write"
                        + " %s: {longitude: %s, latitude: %s}. For metres, write %s: {x: %s in m, y: %s in m}",
                listing.file(),
                Names.quote(x),
                Names.quote(y),
                Area.Box.around(places, 0).longerSideM(),
                key,
                x,
                y,
                key,
                x,
                y));
    }
}
