package org.cobeam.scenario.internal.layout.sites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.WrapAround;
import org.cobeam.scenario.internal.placement.Arrangement;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.internal.placement.LayoutPlan;
import org.cobeam.scenario.internal.placement.PlacedCell;
import org.cobeam.scenario.internal.placement.PlacedSource;
import org.cobeam.scenario.internal.placement.Spot;
import org.cobeam.scenario.internal.placement.Tier;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** A deployment from the user's own files. Cells and users are numbered in the order of their rows. */
@Component(name = "csv", help = "Your own cells, and optionally users, from CSV files.")
public record CsvLayout(
        @Param(
                help =
                        "Table of cells: x and y, or latitude and longitude; optionally height, power_dbm, azimuth, bias and cluster.")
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
        UserDrop userDrop)
        implements Layout {
    private static final double DEFAULT_MIN_USER_DISTANCE_M = 5;

    private record Mast(Position position, double heightM) {}

    public CsvLayout {
        if (users != null && (minUserDistanceM != null || userDrop != null)) {
            throw new InputException(
                    userDrop != null ? "user_drop" : "min_user_distance", "has no effect when a file lists the users");
        }
    }

    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        SiteFiles files = new SiteFiles();
        double leastM = users != null ? 0 : Objects.requireNonNullElse(minUserDistanceM, DEFAULT_MIN_USER_DISTANCE_M);
        List<PlacedCell> placed = place(files.readCells(cells), Tier.of(settings, leastM));
        int largestCluster = Collections.max(placed.stream()
                .collect(Collectors.toMap(PlacedCell::cluster, cell -> 1, Integer::sum))
                .values());
        List<Position> sites =
                placed.stream().map(PlacedCell::position).distinct().toList();
        if (users == null) {
            Area ground = new Area.Discs(sites, userRadiusM);
            Arrangement arrangement =
                    new Arrangement(placed, WrapAround.NONE, ground, (user, random) -> Spot.in(ground, random));
            UserDrop drop = Objects.requireNonNullElse(userDrop, UserDrop.PER_CELL);
            return new PlacedSource(
                    settings,
                    carrier,
                    LayoutPlan.of(settings, placed.size(), largestCluster, drop, random -> arrangement));
        }
        List<SiteFiles.ListedUser> listed = files.readUsers(users);
        int count = GeometrySettings.checkedUsers(placed.size(), listed.size(), "layout.users");
        Area ground = Area.Box.around(
                Stream.concat(sites.stream(), listed.stream().map(SiteFiles.ListedUser::position))
                        .toList(),
                userRadiusM);
        List<Spot> spots = listed.stream()
                .map(user -> new Spot(user.position(), ground, null, user.heightM(), user.indoor()))
                .toList();
        Arrangement arrangement = new Arrangement(placed, WrapAround.NONE, ground, (user, random) -> spots.get(user));
        return new PlacedSource(
                settings,
                carrier,
                new LayoutPlan(placed.size(), count, largestCluster, count, UserDrop.PER_AREA, random -> arrangement));
    }

    /** Looks into the files, because a sweep over a key that every row overrides would give a flat curve. */
    @Override
    public Set<String> ignoredKeys() {
        SiteFiles files = new SiteFiles();
        List<SiteFiles.ListedCell> listed = files.readCells(cells);
        Set<String> keys = new TreeSet<>(Set.of("snr", "cells"));
        if (listed.stream().allMatch(cell -> cell.powerDbm() != null)) {
            keys.add("tx_power");
        }
        if (listed.stream().allMatch(cell -> cell.heightM() != null)) {
            keys.add("cell_height");
        }
        if (users != null) {
            keys.add("users_per_cell");
            if (files.readUsers(users).stream().allMatch(user -> user.heightM() != null)) {
                keys.add("user_height");
            }
        }
        return keys;
    }

    private List<PlacedCell> place(List<SiteFiles.ListedCell> listed, Tier tier) {
        Map<Mast, Integer> sites = new HashMap<>();
        List<PlacedCell> placed = new ArrayList<>();
        for (SiteFiles.ListedCell cell : listed) {
            Double azimuthDeg = cell.azimuthDeg();
            if (azimuthDeg == null && tier.antenna().directional()) {
                throw new InputException(
                        "cell_antenna", "is directional, so every cell in " + cells + " needs an azimuth");
            }
            Mast mast = new Mast(cell.position(), Objects.requireNonNullElse(cell.heightM(), tier.heightM()));
            placed.add(new PlacedCell(
                    tier,
                    sites.computeIfAbsent(mast, unseen -> sites.size()),
                    mast.position(),
                    mast.heightM(),
                    azimuthDeg == null ? 0 : Position.bearingToRad(azimuthDeg),
                    Objects.requireNonNullElse(cell.powerDbm(), tier.powerDbm()),
                    cell.biasDb(),
                    cell.cluster()));
        }
        return placed;
    }
}
