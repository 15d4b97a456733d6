package org.cobeam.scenario.internal.layout.sites;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.ReadOnce;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.ManyDiscs;
import org.cobeam.scenario.internal.ground.WrapAround;
import org.cobeam.scenario.internal.placement.Arrangement;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.internal.placement.LayoutPlan;
import org.cobeam.scenario.internal.placement.PlacedCell;
import org.cobeam.scenario.internal.placement.PlacedSource;
import org.cobeam.scenario.internal.placement.Provenance;
import org.cobeam.scenario.internal.placement.Spot;
import org.cobeam.scenario.internal.placement.Tier;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** A deployment from the user's own files. Cells and users are numbered in the order of their selected rows. */
@Component(name = "csv", help = "Your own cells, and optionally users, from CSV, .xlsx or GeoJSON files.")
public record CsvLayout(
        @Param(
                help =
                        "Table of cells: x and y, or latitude and longitude; optionally height, power_dbm, azimuth, tilt, frequency, bias and cluster.")
        Path cells,

        @Param(
                help =
                        "Table of users, placed as the cells are; optionally height and indoor. Without it, users are drawn.")
        @Nullable
        Path users,

        @Param(
                help =
                        "Users are drawn within this distance of a cell. Listed users may move this far beyond the outermost position.",
                value = "70 m",
                unit = Unit.LENGTH,
                min = "1 m",
                max = "100 km")
        double userRadiusM,

        @Param(
                help = "Least ground distance from a cell to a drawn user; 5 m if not given.",
                unit = Unit.LENGTH,
                min = "0 m")
        @Nullable
        Double minUserDistanceM,

        @Param(help = UserDrop.HELP + " It is per-cell if not given.") @Nullable
        UserDrop userDrop,

        @Param(help = "Conditions that a cell's row must all meet, such as 'operator = Orange' or 'samples >= 10'.")
        @Nullable
        List<String> select,

        @Param(help = "Takes only the cells and users inside this circle.") @Nullable
        Circle within,

        @Param(
                help =
                        "The headings of the cells' columns that have unusual ones; 'H in ft' adds a unit, and 'none' passes a column over.")
        @Nullable
        CellHeadings columns,

        @Param(help = "As columns, for the users file.") @Nullable
        UserHeadings userColumns,

        @Param(help = "The headings, in order, of a cells file that has no header.") @Nullable
        List<String> headings,

        @Param(help = "The cells' sheet of a workbook; by default the one that has the most known columns.") @Nullable
        String sheet,

        @Param(help = "As sheet, for the users file.") @Nullable
        String userSheet,

        @Inline ReadOnce<SiteFiles> kept)
        implements Layout {
    private static final double DEFAULT_MIN_USER_DISTANCE_M = 5;
    private static final int MOST_CELLS = 4000;
    /** Stored scenarios may give a key beside a column under any other heading, so there the note says which wins. */
    private static final Pattern FORMAT_1_HEADING =
            Pattern.compile("(?i)((antenna[ _-]?)?height|z|((tx|transmit)[ _-]?)?power)([^a-z].*)?");

    public CsvLayout {
        if (users != null && (minUserDistanceM != null || userDrop != null)) {
            throw new InputException(
                    userDrop != null ? "user_drop" : "min_user_distance", "has no effect when a file lists the users");
        }
        if (users == null && (userColumns != null || userSheet != null)) {
            throw new InputException(userSheet != null ? "user_sheet" : "user_columns", "needs a file of users");
        }
    }

    private SiteFiles files() {
        return kept.get(() -> SiteFiles.read(this));
    }

    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        Listing<ListedCell> listing = Carriers.select(files().cells(), carrier);
        if (listing.rows().size() > MOST_CELLS) {
            throw new InputException(cells + ": lists " + listing.rows().size() + " cells, which is more than "
                    + MOST_CELLS + "; choose fewer with layout.select and layout.within");
        }
        double leastM = users != null ? 0 : Objects.requireNonNullElse(minUserDistanceM, DEFAULT_MIN_USER_DISTANCE_M);
        CellPlacer placer = new CellPlacer(listing, Tier.of(settings, leastM));
        List<PlacedCell> placed = placer.place();
        Listing<ListedUser> listed = files().users();
        LayoutPlan plan = listed == null
                ? withDrawnUsers(settings, placed)
                : withListedUsers(
                        placed,
                        listed.rows(),
                        listed.positions(listing.rows().get(0).place()));
        List<String> notes =
                listed == null ? List.of(placer.note()) : List.of(placer.note(), listed.note("user", List.of()));
        return new PlacedSource(
                settings, carrier, plan, new Provenance(placer::name, notes, Carriers.warnings(listing, carrier)));
    }

    private LayoutPlan withDrawnUsers(GeometrySettings settings, List<PlacedCell> placed) {
        List<Position> sites =
                placed.stream().map(PlacedCell::position).distinct().toList();
        Area ground = sites.size() > PlacedSource.MANY_CELLS
                ? new ManyDiscs(sites, userRadiusM)
                : new Area.Discs(sites, userRadiusM);
        Arrangement arrangement =
                new Arrangement(placed, WrapAround.NONE, ground, (user, random) -> Spot.in(ground, random));
        UserDrop drop = Objects.requireNonNullElse(userDrop, UserDrop.PER_CELL);
        return LayoutPlan.of(settings, placed.size(), largestCluster(placed), drop, random -> arrangement);
    }

    private LayoutPlan withListedUsers(List<PlacedCell> placed, List<ListedUser> listed, List<Position> positions) {
        int count = GeometrySettings.checkedUsers(placed.size(), listed.size(), "layout.users");
        Area ground = Area.Box.around(
                Stream.concat(placed.stream().map(PlacedCell::position), positions.stream())
                        .toList(),
                userRadiusM);
        List<Spot> spots = IntStream.range(0, count)
                .mapToObj(user -> new Spot(
                        positions.get(user),
                        ground,
                        null,
                        listed.get(user).heightM(),
                        listed.get(user).indoor()))
                .toList();
        Arrangement arrangement = new Arrangement(placed, WrapAround.NONE, ground, (user, random) -> spots.get(user));
        return new LayoutPlan(
                placed.size(), count, largestCluster(placed), count, UserDrop.PER_AREA, random -> arrangement);
    }

    private static int largestCluster(List<PlacedCell> placed) {
        return Collections.max(placed.stream()
                .collect(Collectors.toMap(PlacedCell::cluster, cell -> 1, Integer::sum))
                .values());
    }

    /** Looks into the files, because a sweep over a key that every row overrides would give a flat curve. */
    @Override
    public Set<String> ignoredKeys() {
        Set<String> keys = new TreeSet<>(Set.of("snr", "cells"));
        if (overrides(files().cells(), SiteColumns.POWER, cell -> cell.powerDbm() != null)) {
            keys.add("tx_power");
        }
        if (overrides(files().cells(), SiteColumns.HEIGHT, cell -> cell.heightM() != null)) {
            keys.add("cell_height");
        }
        Listing<ListedUser> listed = files().users();
        if (listed != null) {
            keys.add("users_per_cell");
            if (overrides(listed, SiteColumns.HEIGHT, user -> user.heightM() != null)) {
                keys.add("user_height");
            }
        }
        return keys;
    }

    private static <T extends Listing.Placed> boolean overrides(Listing<T> listing, Column column, Predicate<T> given) {
        return listing.rows().stream().allMatch(given)
                && FORMAT_1_HEADING.matcher(listing.heading(column)).matches();
    }
}
