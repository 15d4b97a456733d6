package org.cobeam.scenario.internal.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.internal.placement.ReferenceRows;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.propagation.RadioPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagationTest {
    private static final Map<String, Propagation> MODELS = Map.of(
            "38901_UMi", new Tr38901Models.Umi(),
            "38901_UMa", new Tr38901Models.Uma(),
            "38901_InH", new Tr38901Models.Inh(Tr38901Models.Office.OPEN),
            "38901_mixed", new Tr38901Models.Inh(Tr38901Models.Office.MIXED),
            "ITU_UMi", new ItuModels.Umi(),
            "ITU_UMa", new ItuModels.Uma(),
            "ITU_InH", new ItuModels.Inh(),
            "pico1", new PicoModels.Model1(10),
            "pico2", new PicoModels.Model2(10));

    private record Fixed(
            double frequencyHz,
            double groundDistanceM,
            double cellHeightM,
            double userHeightM,
            double indoorDistanceM,
            double uniformDraw)
            implements RadioPath {
        Fixed(double ghz, double groundDistanceM, double cellHeightM, double userHeightM) {
            this(ghz * 1e9, groundDistanceM, cellHeightM, userHeightM, 0, 0);
        }

        @Override
        public double distanceM() {
            return Math.hypot(groundDistanceM, cellHeightM - userHeightM);
        }

        @Override
        public boolean indoor() {
            return indoorDistanceM > 0;
        }
    }

    @ParameterizedTest
    @CsvSource({"pathloss_vectors_38901.csv,304", "pathloss_vectors_itu.csv,48"})
    void lossMatchesTheVectors(String file, int count) throws IOException {
        assertThat(ReferenceRows.rows("3gpp/" + file)).hasSize(count).allSatisfy(row -> {
            double[] v = Stream.of(row)
                    .skip(2)
                    .limit(6)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double lossDb = MODELS.get(row[0]).lossDb(new Fixed(v[0], v[1], v[3], v[4]), row[1].equals("LOS"));
            assertThat(lossDb).isCloseTo(v[5], within(0.01));
        });
    }

    /** Worked by hand from the standards' formulas, for the models that have no vectors. */
    @ParameterizedTest
    @CsvSource({
        "pico1,100,10,false,104.0",
        "pico2,100,10,true,82.9",
        "pico2,100,10,false,107.9",
        "pico1,2,10,false,67.3",
        "ITU_UMa,999.724,25,false,136.82",
        "ITU_UMa,97.2,25,true,78.02",
        "ITU_UMa,999.724,25,true,108.98"
    })
    void lossMatchesTheFormulasAt2Ghz(String model, double groundM, double cellM, boolean clear, double lossDb) {
        assertThat(MODELS.get(model).lossDb(new Fixed(2, groundM, cellM, 1.5), clear))
                .isCloseTo(lossDb, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "38901_UMi,18,1.5,1",
        "38901_UMi,36,1.5,0.6839",
        "ITU_UMi,36,1.5,0.6839",
        "38901_UMa,63,1.5,0.5485",
        "ITU_UMa,63,1.5,0.5485",
        "38901_UMa,100,22.5,0.5543",
        "38901_InH,5,1,1",
        "38901_InH,40.4,1,0.6065",
        "38901_InH,260.7,1,0.1987",
        "38901_mixed,5.9,1,0.3679",
        "38901_mixed,39.1,1,0.1177",
        "ITU_InH,10,1.5,1",
        "ITU_InH,31.5,1.5,0.6065",
        "ITU_InH,37,1.5,0.5",
        "pico2,30,1.5,0.9724",
        "pico2,120,1.5,0.0916",
        "pico1,500,1.5,1"
    })
    void lineOfSightProbabilityMatchesTheFormulas(String model, double groundM, double userM, double probability) {
        assertThat(MODELS.get(model).lineOfSightProbability(new Fixed(3.5, groundM, 25, userM)))
                .isCloseTo(probability, within(1e-4));
    }

    @Test
    void onlyTr38901TakesLineOfSightOnTheOutdoorDistance() {
        RadioPath path = new Fixed(3.5e9, 36, 10, 1.5, 18, 0);
        assertThat(MODELS.get("38901_UMi").lineOfSightProbability(path)).isEqualTo(1);
        assertThat(MODELS.get("ITU_UMi").lineOfSightProbability(path)).isCloseTo(0.6839, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "38901_UMi,4,7.82,10,13",
        "38901_UMa,4,6,37,50",
        "38901_InH,3,8.03,10,6",
        "ITU_UMi,3,4,10,13",
        "ITU_UMa,4,6,37,50",
        "ITU_InH,3,4,10,6"
    })
    void shadowingMatchesTheTables(String name, double clearDb, double blockedDb, double clearM, double blockedM) {
        Propagation model = MODELS.get(name);
        RadioPath path = new Fixed(3.5, 50, 10, 1.5);
        assertThat(List.of(
                        model.shadowingDb(path, true),
                        model.shadowingDb(path, false),
                        model.decorrelationM(path, true),
                        model.decorrelationM(path, false)))
                .containsExactly(clearDb, blockedDb, clearM, blockedM);
    }

    /** At 450 m and 22.5 m, C = 5.25, so the clutter is at street level with probability 0.16, or else at 12 to 21 m. */
    @Test
    void highUmaUsersDrawTheClutterHeight() {
        Map<Double, Long> counts = IntStream.range(0, 1000)
                .mapToObj(i ->
                        MODELS.get("38901_UMa").lossDb(new Fixed(0.5e9, 450, 25, 22.5, 0, (i + 0.5) / 1000), true))
                .collect(Collectors.groupingBy(loss -> loss, TreeMap::new, Collectors.counting()));
        // Clutter up to 15 m leaves the breakpoint beyond 450 m; 18 and 21 m put it at 210 and 40 m.
        assertThat(counts.values()).containsExactly(580L, 210L, 210L);
    }

    @Property(seed = "1")
    void lossIsFiniteAndGrowsWithDistanceEvenOutsideTheRanges(
            @ForAll @DoubleRange(min = 0.1, max = 100) double ghz,
            @ForAll @DoubleRange(min = 0.01, max = 20_000) double groundM,
            @ForAll @DoubleRange(min = 0.1, max = 100) double cellM,
            @ForAll @DoubleRange(min = 0.1, max = 100) double userM,
            @ForAll boolean clear) {
        for (Propagation model : MODELS.values()) {
            RadioPath near = new Fixed(ghz, groundM, cellM, userM);
            // The two ITU slopes meet to within 0.1 dB.
            assertThat(model.lossDb(near, clear))
                    .isFinite()
                    .isLessThan(model.lossDb(new Fixed(ghz, 2 * groundM, cellM, userM), clear) + 0.1);
            assertThat(model.lineOfSightProbability(near)).isBetween(0.0, 1.0);
        }
    }

    @Test
    void theElementMatchesTheVectors() throws IOException {
        Antenna element = new Antenna.Sector(8, 1, 0);
        assertThat(ReferenceRows.rows("3gpp/antenna_vectors_38901.csv"))
                .hasSize(30)
                .allSatisfy(row -> assertThat(element.gainDb(Double.parseDouble(row[0]), Double.parseDouble(row[1])))
                        .isCloseTo(Double.parseDouble(row[2]), within(0.001)));
    }

    @Property(seed = "1")
    void theColumnEqualsTheSumOverItsElements(
            @ForAll @IntRange(max = 180) int zenithDeg, @ForAll @IntRange(min = 1, max = 16) int elements) {
        double step = Math.PI * (Math.cos(Math.toRadians(zenithDeg)) - Math.cos(Math.toRadians(102)));
        double re = IntStream.range(0, elements)
                .mapToDouble(m -> Math.cos(m * step))
                .sum();
        double im = IntStream.range(0, elements)
                .mapToDouble(m -> Math.sin(m * step))
                .sum();
        double columnDb = new Antenna.Sector(8, elements, 12).gainDb(zenithDeg, 20)
                - new Antenna.Sector(8, 1, 12).gainDb(zenithDeg, 20);
        assertThat(Math.pow(10, columnDb / 10)).isCloseTo((re * re + im * im) / elements, within(1e-8));
    }

    /** Tolerances are about four standard errors of 100,000 draws. */
    @ParameterizedTest
    @CsvSource({"0,18,12.70,4.4", "1,18,26.85,6.5", "1,19,27.50,6.5"})
    void buildingLossAt3500MhzMatchesTheStandard(double highLossShare, int release, double meanDb, double sigmaDb) {
        Buildings buildings = new Buildings.Tr38901(1, highLossShare, true, release);
        RandomStream random = RandomKey.of(1, 0).stream();
        List<Shelter> shelters = Stream.generate(() -> buildings.shelter(random, 3.5e9))
                .limit(100_000)
                .toList();
        assertThat(mean(shelters, Shelter::wallDb)).isCloseTo(meanDb, within(0.09));
        assertThat(Math.sqrt(mean(shelters, shelter -> Math.pow(shelter.wallDb() - meanDb, 2))))
                .isCloseTo(sigmaDb, within(0.06));
        assertThat(mean(shelters, Shelter::depthM)).isCloseTo(25.0 / 3, within(0.08));
        assertThat(mean(shelters, Shelter::floorM)).isCloseTo(7.5, within(0.07));
    }

    private static double mean(List<Shelter> shelters, ToDoubleFunction<Shelter> value) {
        return shelters.stream().mapToDouble(value).average().orElseThrow();
    }
}
