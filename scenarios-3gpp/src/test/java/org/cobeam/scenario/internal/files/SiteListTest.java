package org.cobeam.scenario.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.ManyDiscs;
import org.cobeam.scenario.internal.ground.PlaceIndex;
import org.cobeam.scenario.internal.placement.Deployments;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Site lists as operators, regulators and GIS tools write them. */
class SiteListTest {
    static final String GEOJSON = """
            {"features": [
              {"type": "Feature", "geometry": {"type": "Point", "coordinates": [7, 45, 512]}, "properties": {"x": 1, "y": 2}},
              {"type": "Feature", "geometry": {"type": "MultiPoint", "coordinates": [[7.01, 45]]}, "properties": {"name": null}}
            ], "type": "FeatureCollection", "crs": {"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}}""";
    static final String OPENCELLID = """
            LTE,262,2,801,1,0,7,45,1000,7,1,1,1,0
            GSM,262,2,801,2,0,7.005,45,1000,7,1,1,1,0
            LTE,262,1,801,3,0,7.005,45,1000,7,1,1,1,0
            LTE,262,2,801,4,0,7.01,45,1000,70,1,1,1,0
            LTE,262,2,801,5,0,13,52,1000,7,1,1,1,0
            """;

    @TempDir
    Path folder;

    /** A hundredth of a degree at 45° north is 788.47 m of parallel (WGS 84). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Lat,Long,Tower ht,Tower,Mast,Weight,Power supply/45,7,27,a,b,9,mains/45,7.01,25,a,b,9,mains |",
                "Latitude (WGS84);Longitude (WGS84)/45°00'00\"N;7°00'00\"E/45N00'00'';7 00 36,0 |",
                "X,Y,lat,lon/7,45,45,7/7.01,45,45,7.01 |",
                "X,Y,lat,lon/0,0,45,7/2586.8,0,45,7.01 |",
                "X,Y/7,45/7.01,45 | columns: {longitude: X, latitude: Y}",
                "X,Y/0,0/2586.84,0 | columns: {x: X in ft, y: Y in ft}",
                "45,7/45,7.01 | headings: [lat, lon]",
                "lat,lon,Frequency/45,7,3500/45,8,1800/45,7.01,3.5 GHz |",
                "lat,lon,Owner,n/45,7,Télé,5/45,8,Other,5/45,9,Télé,1/45,7.01,TÉLÉ,12 | select: [owner = télé, n >= 5]",
                "x,y/0,0/5000,0/788.47,0 | within: {x: 0 m, y: 0 m, radius: 1 km}"
            })
    void everyFormGivesTheSameTwoCells(String cells, @Nullable String keys) throws IOException {
        assertTwoCells(open(SampleFiles.bytes(cells.replace('/', '\n')), keys == null ? "" : keys));
    }

    @Test
    void everyFormatGivesTheSameTwoCells() throws IOException {
        byte[] table = SampleFiles.bytes("lat,lon\n45,7\n45,7.01");
        assertTwoCells(open(SampleFiles.bytes(GEOJSON), ""));
        assertTwoCells(open(SampleFiles.gzip(SampleFiles.bytes(GEOJSON)), ""));
        assertTwoCells(open(SampleFiles.zip(Map.of("sites.csv", table)), ""));
        byte[] workbook =
                SampleFiles.zip(SampleFiles.workbook("Read me", "Sites\nlat,lon\n45,7\n45,7.01", "lat,lon\n1,1"));
        assertTwoCells(open(workbook, ""));
        assertThat(open(workbook, "").notes()).singleElement().asString().contains("sheet 'S2', and not 'S1', 'S3'");
        assertThat(open(workbook, "sheet: s3").cells()).isOne();
    }

    @Test
    void aCountrysListIsSelectedFrom() throws IOException {
        byte[] list = SampleFiles.gzip(SampleFiles.bytes(OPENCELLID));
        String within = "within: {latitude: 45, longitude: 7.005, radius: 400 m}";
        DeploymentSource chosen = open(list, "select: [radio = LTE, net = 02 | 3], " + within);
        assertTwoCells(chosen);
        byte[] resaved = SampleFiles.bytes(OPENCELLID.replace("\n", ",\n").replace("LTE,262", "lte,262.0"));
        assertTwoCells(open(resaved, "select: [radio = LTE, net = 2], " + within));
        assertThat(chosen.notes()).singleElement().asString().contains("2 cells selected from 5 rows");
        assertThat(open(list, "select: radio = LTE, " + within).warnings())
                .anyMatch(text -> text.contains("several operators"));
        assertThatThrownBy(() -> open(list, within)).hasMessageContaining("'radio' holds 'LTE' (3), 'GSM' (1)");
        assertThatThrownBy(() -> open(list, within.replace("400", "390") + ", select: [radio = LTE, net = 2]"))
                .hasMessageContaining("no cells inside layout.within");
    }

    @Test
    void aRowWithNoFrequencyIsNamed() throws IOException {
        assertThat(open(SampleFiles.bytes("x,y,freq\n0,0,3500\n200,0,800\n400,0,"), "")
                        .notes())
                .singleElement()
                .asString()
                .contains("left out line 3", "stands in for the frequency on line 4");
    }

    @Test
    void sparseSitesThatCouldBeDegreesAreNoted() throws IOException {
        assertThat(open(SampleFiles.bytes("X,Y\n11.5,48.2\n11.9,48.7\n13.4,52.5"), "")
                        .notes())
                .singleElement()
                .asString()
                .contains("all sites lie within 4.3 m; if x and y are degrees");
    }

    @Test
    void oneNoteNamesEveryColumn() throws IOException {
        assertThat(open(
                                SampleFiles.bytes(
                                        "x_km,y_km,Antenna ht,Tower ht,Powerdbw,bandwidth\n0,0,25,27,0,5\n1,0,,27,0,5"),
                                "")
                        .notes())
                .singleElement()
                .asString()
                .contains("'x_km' as x (km)", "'Antenna ht' as height (m assumed)", "'Powerdbw' as power (dBW)")
                .contains("Passed over 'Tower ht', 'bandwidth'", "cell_height stands in for the height on line 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "X,Y/11.5,48.2/11.502,48.201 | | 'X' and 'Y' look like degrees",
                "x,y/151.2,-33.8/151.3,-33.9/144.9,-37.8/144.8,-37.7 | | look like degrees",
                "Ref,Sitelat,Sitelng,Region/1,48.2,11.5,North | | Found: 'Ref', 'Sitelat', 'Sitelng'",
                "lat,Lg/48.2,11.5 | | Missing: x, y, longitude",
                "x,y,freq/0,0,800/90,0,1800 | | 'freq' holds '800' (1), '1800' (1)",
                "x,y,freq/0,0,3498/90,0,3502 | | several carriers",
                "x,y,EARFCN/0,0,1405/90,0,6300 | | several carriers",
                "x,y,op/0,0,A | select: op = B | that column holds 'A' (1)",
                "x,y,op/0,0,A | select: operator = A | there is no column 'operator'",
                "x,y/0,0 | columns: {height: h} | there is no column 'h'",
                "x,y,hieght/0,0,3 | | did you mean 'height'?",
                "lat,lon/45E,7N | | is not a longitude",
                "x,y/0,0 | sheet: a | is not an .xlsx workbook",
                "{\"features\": [{\"geometry\": {\"type\": \"Polygon\"}}]} | | feature 1: longitude: 'Polygon, not a point'",
                "{\"crs\": {\"properties\": {\"name\": \"EPSG:3857\"}}, \"features\": []} | | are in 'EPSG:3857'"
            })
    void mistakesAreNamed(String cells, @Nullable String keys, String message) {
        assertThatThrownBy(() -> open(SampleFiles.bytes(cells.replace('/', '\n')), keys == null ? "" : keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void bothUnicodeFormsOfANameAreOneCluster() throws IOException {
        assertThat(open(SampleFiles.bytes("x,y,cluster\n0,0,caf\u00e9\n40,0,cafe\u0301"), "")
                        .largestCluster())
                .isEqualTo(2);
    }

    /**
     * The user is 10° below the horizon. Tilted there by phase, ten elements give 10 dB less the element's fall of
     * 12 (10/65)² dB (TR 38.901 Table 7.3-1); a panel that leans there loses nothing. At 0° the column gives
     * sin²(5π s) / (10 sin²(π s / 2)) with s = sin 10°.
     */
    @Test
    void eachCellHasItsOwnTilt() throws IOException {
        String cells = "x,y,azimuth,height,E-Tilt,M-Tilt\n0,0,90,11.5,10,0\n0,0,90,11.5,0,10\n0,0,90,11.5,0,0";
        String users = "x,y,height\n" + 10 / Math.tan(Math.toRadians(10)) + ",0,1.5";
        Deployment drop =
                Deployments.drop("preset: pico-hex", "cell_antenna: sector", Deployments.csv(folder, cells, users));
        double s = Math.sin(Math.toRadians(10));
        double untilted = Math.pow(Math.sin(5 * Math.PI * s) / Math.sin(Math.PI * s / 2), 2) / 10;
        assertThat(Deployments.snrDb(drop, 1, 0) - Deployments.snrDb(drop, 0, 0))
                .isCloseTo(12 * Math.pow(10.0 / 65, 2), within(1e-9));
        assertThat(Deployments.snrDb(drop, 0, 0) - Deployments.snrDb(drop, 2, 0))
                .isCloseTo(10 - 10 * Math.log10(untilted), within(1e-9));
    }

    /** 300 cells take the path that looks at near cells first, and 4 the plain one. */
    @ParameterizedTest
    @ValueSource(ints = {2, 150})
    void coSitedCellsEachGetUsersWhoHearThemBest(int sites) throws IOException {
        Deployment drop = open(pairs(sites, 30), "", "users_per_cell: 2").drop(RandomKey.of(1, 0));
        for (int user = 0; user < drop.users(); user++) {
            assertThat(drop.servingCell(user)).isEqualTo(user / 2);
            assertThat(drop.meanSnr(user / 2, user))
                    .isEqualTo(drop.meanSnr(Deployments.strongestCell(drop, user), user));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 150})
    void aCellThatCanWinNobodyIsNamedByItsLine(int sites) throws IOException {
        assertThatThrownBy(() -> open(pairs(sites, 24), "")).hasMessageContaining("line 3, at the position of line 2");
        assertThat(open(pairs(sites, 24), "user_drop: per-area").cells()).isEqualTo(2 * sites);
    }

    /** Two discs one radius apart overlap in 24.3 % of their union; the tolerance is four standard errors. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void usersAreUniformOverManyDiscs(int copies) {
        List<Position> centres = List.of(Position.ORIGIN, new Position(42, 56));
        Area ground = new ManyDiscs(
                Collections.nCopies(copies, centres).stream()
                        .flatMap(List::stream)
                        .toList(),
                70);
        RandomStream random = RandomKey.of(1, 0).stream();
        double inBoth = Stream.generate(() -> ground.sample(random))
                .limit(20_000)
                .filter(place -> centres.stream().allMatch(centre -> centre.distanceM(place) <= 70))
                .count();
        assertThat(inBoth / 20_000).isCloseTo(0.243, within(0.012));
    }

    @Test
    void theIndexFindsWhatASearchOfAllPlacesFinds() {
        RandomStream random = RandomKey.of(2, 0).stream();
        List<Position> places = Stream.generate(() -> new Position(random.nextInt(30), random.nextInt(30)))
                .limit(500)
                .toList();
        PlaceIndex index = new PlaceIndex(places);
        for (Position centre : places) {
            int radiusM = random.nextInt(9);
            assertThat(index.count(radiusM, centre, places.size()))
                    .isEqualTo(places.stream()
                            .filter(place -> place.distanceM(centre) <= radiusM)
                            .count());
        }
    }

    private static byte[] pairs(int sites, int secondDbm) {
        return SampleFiles.bytes(IntStream.range(0, 2 * sites)
                .mapToObj(cell -> cell / 2 % 12 * 100 + "," + cell / 24 * 100 + "," + (cell % 2 == 0 ? 30 : secondDbm))
                .collect(Collectors.joining("\n", "x,y,power_dbm\n", "")));
    }

    private static void assertTwoCells(DeploymentSource source) {
        List<Position> places = Deployments.cellPlaces(source.drop(RandomKey.of(1, 0)));
        assertThat(places).hasSize(2);
        assertThat(places.get(1).distanceM(new Position(788.47, 0))).isLessThan(0.1);
    }

    private DeploymentSource open(byte[] cells, String keys, String... lines) throws IOException {
        Path file = Files.write(folder.resolve("sites"), cells);
        return Deployments.open(
                "preset: small-cell-2a",
                "layout: {type: csv, cells: '" + file + "', " + keys + "}",
                String.join("\n", lines));
    }
}
