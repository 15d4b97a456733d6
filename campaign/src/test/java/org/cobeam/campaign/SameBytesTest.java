package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cobeam.campaign.Samples.assertSameTables;
import static org.cobeam.campaign.Samples.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a campaign is cut up, its tables are those of one plain run. */
class SameBytesTest {
    @TempDir
    static Path plain;

    @TempDir
    Path out;

    @BeforeAll
    static void runPlainly() {
        for (String mode : List.of("run", "rates")) {
            campaign(mode).threads(1).out(plain.resolve(mode)).execute();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rates"})
    void onSeveralThreads(String mode) {
        campaign(mode).threads(3).out(out).execute();
        assertSameTables(out, plain.resolve(mode));
    }

    /** Of 301 snapshots, the 288 in whole blocks are kept, for three schemes at two points. */
    @ParameterizedTest
    @CsvSource({"run, 2, 4", "rates, 301, 1728"})
    void afterRaisingDropsWhichRunsOnlyWhatIsMissing(String mode, String fewer, long kept) {
        campaign(mode, "drops", fewer).out(out).execute();
        Samples.Watcher watcher = new Samples.Watcher();
        campaign(mode).out(out).progress(watcher).execute();
        assertThat(watcher.found).isEqualTo(kept);
        assertThat(watcher.done).isEqualTo(watcher.total);
        assertSameTables(out, plain.resolve(mode));
    }

    @Test
    void afterLoweringDrops() {
        campaign("rates", "drops", "700").out(out).execute();
        campaign("rates").out(out).execute();
        assertSameTables(out, plain.resolve("rates"));
    }

    @Test
    void afterAddingASweepValueWhichRunsOnlyThatPoint() {
        campaign("rates", "sweep", "{snr: [10 dB]}").out(out).execute();
        Samples.Watcher watcher = new Samples.Watcher();
        campaign("rates").out(out).progress(watcher).execute();
        assertThat(watcher.found).isEqualTo(601 * 3);
        assertSameTables(out, plain.resolve("rates"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rates"})
    void fromShardsInFoldersOfTheirOwn(String mode) {
        List<Path> shards = new ArrayList<>();
        for (int shard = 1; shard <= 3; shard++) {
            Samples.Watcher watcher = new Samples.Watcher();
            shards.add(out.resolve("shard" + shard));
            assertThat(campaign(mode)
                            .shard(shard, 3)
                            .out(shards.get(shard - 1))
                            .progress(watcher)
                            .execute()
                            .complete())
                    .isFalse();
            assertThat(watcher.total).isCloseTo(mode.equals("run") ? 2L : 601L * 2, withinPercentage(10));
        }
        assertThatThrownBy(() -> Campaign.merge(shards.subList(0, 2), out.resolve("all")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("work is missing");
        assertThat(out.resolve("all/summary.csv")).doesNotExist();
        assertThat(Campaign.merge(shards, out.resolve("all")).complete()).isTrue();
        assertSameTables(out.resolve("all"), plain.resolve(mode));
    }

    @Test
    void fromShardsThatShareAFolderAndCountFromZero() {
        IntStream.range(0, 8)
                .parallel()
                .forEach(shard -> campaign("run").shard(shard, 8).out(out).execute());
        Campaign.merge(List.of(out), out);
        assertSameTables(out, plain.resolve("run"));
        assertThat(out.resolve("map.json")).hasSameBinaryContentAs(plain.resolve("run/map.json"));
    }

    @Test
    void whenAStoppingRuleMeetsShardsOrAHigherLimit() {
        String stop = "{relative_ci95: 2 %}";
        campaign("rates", "stop", stop).threads(1).out(out.resolve("whole")).execute();
        campaign("rates", "stop", stop, "drops", "30")
                .out(out.resolve("raised"))
                .execute();
        campaign("rates", "stop", stop).threads(3).out(out.resolve("raised")).execute();
        assertSameTables(out.resolve("raised"), out.resolve("whole"));
        for (int shard = 1; shard <= 2; shard++) {
            campaign("rates", "stop", stop)
                    .shard(shard, 2)
                    .out(out.resolve("shards"))
                    .execute();
        }
        Campaign.merge(List.of(out.resolve("shards")), out.resolve("shards"));
        assertSameTables(out.resolve("shards"), out.resolve("whole"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rates"})
    void forASchemeWhateverRunsBesideIt(String mode) throws IOException {
        campaign(mode, "schemes", "[{type: free-set, label: paper, bits: 1}]")
                .out(out)
                .execute();
        for (String table : List.of("summary.csv", "users.csv", "distributions.csv")) {
            assertThat(Files.readAllLines(plain.resolve(mode).resolve(table)).stream()
                            .filter(line -> line.contains("paper,")))
                    .isNotEmpty()
                    .containsExactlyElementsOf(Files.readAllLines(out.resolve(table)).stream()
                            .skip(1)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"run, 0, 'max-slnr,2,'", "rates, 1, '10 dB,max-slnr,2,'"})
    void forADropThatRunsAlone(String mode, int point, String start) throws IOException {
        campaign(mode).only(point, 2).out(out).execute();
        Function<List<String>, List<String>> drop =
                lines -> lines.stream().filter(line -> line.startsWith(start)).toList();
        assertThat(drop.apply(Files.readAllLines(out.resolve("users.csv"))))
                .isNotEmpty()
                .isEqualTo(drop.apply(Files.readAllLines(plain.resolve(mode).resolve("users.csv"))));
    }

    @Test
    void inAnotherLocale() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(campaign("run").out(out).execute().table()).doesNotContainPattern("[^\\p{ASCII}±]");
        } finally {
            Locale.setDefault(usual);
        }
        assertSameTables(out, plain.resolve("run"));
    }
}
