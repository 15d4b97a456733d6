package org.cobeam.scenario.internal.layout.sites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.placement.PlacedCell;
import org.cobeam.scenario.internal.placement.Tier;
import org.cobeam.scenario.internal.propagation.Antenna;
import org.cobeam.scenario.internal.propagation.LeaningAntenna;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Makes the cells of a deployment from their rows, and says what it had to fill in. */
final class CellPlacer {
    private final Listing<ListedCell> listing;
    private final List<Position> positions;
    private final Tier tier;

    private record Mast(Position position, double heightM) {}

    CellPlacer(Listing<ListedCell> listing, Tier tier) {
        this.listing = listing;
        this.tier = tier;
        positions = listing.positions(listing.rows().get(0).place());
    }

    List<PlacedCell> place() {
        List<ListedCell> unaimed = without(ListedCell::azimuthDeg);
        if (!unaimed.isEmpty() && tier.antenna().directional()) {
            throw new InputException(
                    "cell_antenna",
                    "is directional, so every cell in " + listing.file() + " needs an azimuth; there is none on "
                            + listing.lines(unaimed));
        }
        Map<Mast, Integer> sites = new HashMap<>();
        Map<String, Integer> clusters = new HashMap<>();
        List<PlacedCell> placed = new ArrayList<>();
        for (ListedCell cell : listing.rows()) {
            Double azimuthDeg = cell.azimuthDeg();
            Mast mast =
                    new Mast(positions.get(placed.size()), Objects.requireNonNullElse(cell.heightM(), tier.heightM()));
            placed.add(new PlacedCell(
                    tier.with(antenna(cell)),
                    sites.computeIfAbsent(mast, unseen -> sites.size()),
                    mast.position(),
                    mast.heightM(),
                    azimuthDeg == null ? 0 : Position.bearingToRad(azimuthDeg),
                    Objects.requireNonNullElse(cell.powerDbm(), tier.powerDbm()),
                    cell.biasDb(),
                    clusters.computeIfAbsent(cell.cluster(), unseen -> clusters.size())));
        }
        return placed;
    }

    private Antenna antenna(ListedCell cell) {
        Double tiltDeg = cell.tiltDeg();
        Double leanDeg = cell.mechanicalTiltDeg();
        Antenna upright = tiltDeg == null ? tier.antenna() : tier.antenna().withTilt(tiltDeg);
        return leanDeg == null || leanDeg == 0 || !upright.directional()
                ? upright
                : new LeaningAntenna(upright, leanDeg);
    }

    /** Words a cell for messages, with another that stands in the same place. */
    String name(int cell) {
        return "cell " + cell + " (" + listing.file().getFileName() + " " + line(cell)
                + IntStream.range(0, positions.size())
                        .filter(other -> other != cell && positions.get(other).equals(positions.get(cell)))
                        .mapToObj(other -> ", at the position of " + line(other))
                        .findFirst()
                        .orElse("")
                + ")";
    }

    private String line(int cell) {
        return listing.lines(List.of(listing.rows().get(cell)));
    }

    String note() {
        List<String> sentences = new ArrayList<>();
        fallback(SiteColumns.HEIGHT, ListedCell::heightM, "cell_height").ifPresent(sentences::add);
        fallback(SiteColumns.POWER, ListedCell::powerDbm, "tx_power").ifPresent(sentences::add);
        boolean tilted = listing.has(SiteColumns.TILT) || listing.has(SiteColumns.MECHANICAL_TILT);
        long sites = positions.stream().distinct().count();
        if (tier.antenna().directional()) {
            fallback(SiteColumns.TILT, ListedCell::tiltDeg, "cell_antenna.tilt").ifPresent(sentences::add);
            if (tilted && !listing.has(SiteColumns.TILT)) {
                sentences.add("The mechanical tilt adds to the electrical one, cell_antenna.tilt");
            }
        } else if (tilted || listing.has(SiteColumns.AZIMUTH)) {
            sentences.add("cell_antenna is not directional, so " + (tilted ? "tilt has no effect and " : "")
                    + "azimuth only turns the array; set cell_antenna to sector for sectors");
        }
        if (sites < positions.size()) {
            sentences.add("The cells share " + Names.count(sites, "position"));
        }
        return listing.note("cell", sentences);
    }

    private Optional<String> fallback(Column column, Function<ListedCell, @Nullable Double> value, String key) {
        List<ListedCell> empty = without(value);
        if (!listing.has(column)) {
            return Optional.empty();
        }
        return Optional.of(
                empty.isEmpty()
                        ? "Every row has its " + column.name() + ", so " + key + " has no effect"
                        : key + " stands in for the " + column.name() + " on " + listing.lines(empty));
    }

    private List<ListedCell> without(Function<ListedCell, @Nullable Double> value) {
        return listing.rows().stream().filter(cell -> value.apply(cell) == null).toList();
    }
}
