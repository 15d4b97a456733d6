package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cobeam.campaign.Samples.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a folder accepts, refuses and keeps. */
class FolderTest {
    @TempDir
    Path out;

    private Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(out)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    private void assertRefused(Campaign campaign, String reason) throws IOException {
        Map<Path, Integer> before = contents();
        assertThatThrownBy(campaign.out(out)::execute)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void otherResultsAreNeverMixedInOrOverwritten() throws IOException {
        campaign("rates", "drops", "4").out(out).execute();
        assertRefused(campaign("rates", "seed", "2"), "seed is 1 there and 2 here");
        assertRefused(campaign("rates", "schemes.paper.bits", "2"), "schemes.2.bits is 1 there and 2 here");
        assertRefused(campaign("rates", "sweep", "{snr: [20 dB]}"), "snr is -5 dB there and 20 dB here");
        assertRefused(campaign("rates", "snr", "10 dB", "sweep", "{antennas: [2, 4]}"), "other keys");
        assertRefused(campaign("rates").only(0, 3), "not at drop 3");
        assertRefused(campaign("run"), "results of `cobeam rates`");
        Catalog plugged = Catalog.standard().with("flat", PriorityScheduler.class, () -> (user, subband) -> 1);
        assertRefused(Campaign.rates(Scenario.parse(Samples.SNAPSHOTS, plugged)), "other plugin code");

        Path manifest = out.resolve("run.json");
        String text = Files.readString(manifest);
        Files.writeString(manifest, text.replaceFirst("(\"model_version\" *: *)\\d+", "$10"));
        assertRefused(campaign("rates"), "model version 0");
        Files.writeString(manifest, text.replaceFirst("(\"format\" *: *)2", "$13"));
        assertRefused(campaign("rates"), "has format 3");
        Files.writeString(manifest, text.substring(0, text.length() / 2));
        assertRefused(campaign("rates"), "run.json is damaged");
        Files.delete(manifest);
        assertRefused(campaign("rates"), "no run.json");
    }

    @Test
    void anInputFileCountsByItsContentAndNotItsPlace(@TempDir Path inputs) throws IOException {
        Function<Path, Campaign> campaign =
                sites -> Campaign.rates(Scenario.parse("drops: 2\nlayout: {type: csv, cells: '" + sites + "'}"));
        campaign.apply(Files.writeString(inputs.resolve("a.csv"), "x,y\n0,0\n40,0\n"))
                .out(out)
                .execute();
        Samples.Watcher watcher = new Samples.Watcher();
        campaign.apply(Files.copy(inputs.resolve("a.csv"), inputs.resolve("b.csv")))
                .out(out)
                .progress(watcher)
                .execute();
        assertThat(watcher.found).isEqualTo(2);
        assertRefused(
                campaign.apply(Files.writeString(inputs.resolve("b.csv"), "x,y\n0,0\n50,0\n")), "other input files");
    }

    @Test
    void withoutAnOutFolderAChangedScenarioGetsANewOne() {
        Function<Campaign, String> name = campaign -> campaign.outUnder(out)
                .execute()
                .folder()
                .orElseThrow()
                .getFileName()
                .toString();
        assertThat(Stream.of(
                                campaign("rates", "drops", "4"),
                                campaign("rates", "drops", "4", "seed", "2"),
                                campaign("rates", "drops", "8"),
                                campaign("rates", "drops", "4"),
                                campaign("rates", "drops", "4", "seed", "2"))
                        .map(name))
                .containsExactly(
                        "scenario-rates", "scenario-rates-2", "scenario-rates", "scenario-rates-3", "scenario-rates-2");
    }

    @Test
    void shardsOfDifferentCampaignsAreNotMerged() {
        campaign("rates", "drops", "8").shard(1, 2).out(out.resolve("a")).execute();
        campaign("rates", "drops", "8", "seed", "2")
                .shard(2, 2)
                .out(out.resolve("b"))
                .execute();
        assertThatThrownBy(() -> Campaign.merge(List.of(out.resolve("a"), out.resolve("b")), out.resolve("all")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("seed is 2 there and 1 here");
        assertThatThrownBy(Results.open(out.resolve("a"))::writeReport).hasMessageContaining("unfinished");
    }

    @Test
    void aJobTooLargeForMemoryIsRefusedBeforeItStarts() throws IOException {
        assertRefused(
                campaign(
                        "run",
                        "users_per_cell",
                        "500",
                        "antennas",
                        "64",
                        "carrier.subbands",
                        "50",
                        "schemes",
                        "[max-snr]"),
                "MiB");
    }

    @Test
    void aModelsWarningComesOnce() {
        Samples.Watcher watcher = new Samples.Watcher();
        Campaign.rates(Scenario.parse("{drops: 2, carrier: {frequency: 60 GHz}, sweep: {antennas: [2, 4]}}"))
                .progress(watcher)
                .execute();
        assertThat(watcher.notes).isNotEmpty().doesNotHaveDuplicates().allMatch(note -> note.startsWith("Warning: "));
    }

    @Test
    void aFailingDropIsNamedAndTheFinishedOnesAreKept() {
        AtomicInteger finished = new AtomicInteger();
        Catalog catalog = Catalog.standard()
                .with("flaky", PriorityScheduler.class, () -> (user, subband) -> finished.get() == 3 ? Double.NaN : 1);
        Campaign campaign = Campaign.run(Scenario.parse(Samples.PACKETS + "scheduler: flaky", catalog))
                .threads(1)
                .out(out);
        Progress counter = new Progress() {
            @Override
            public void advanced(long done, long total) {
                finished.set((int) done);
            }
        };
        assertThatThrownBy(campaign.progress(counter)::execute)
                .hasMessageContaining("drop 1 of paper failed")
                .isInstanceOfSatisfying(
                        DropFailedException.class,
                        failure -> assertThat(failure.drop()).isEqualTo(1));
        assertThat(out.resolve("summary.csv")).doesNotExist();
        finished.set(0);
        Samples.Watcher watcher = new Samples.Watcher();
        assertThat(campaign.progress(watcher).execute().complete()).isTrue();
        assertThat(watcher.found).isEqualTo(3);
    }

    @Test
    void aFailingSnapshotIsFoundInItsBlockAndFailsAgainAlone() {
        Catalog catalog = Catalog.standard().with("picky", LocalScheme.class, () -> (view, beams) -> {
            if (Math.abs(view.channels().getReal(0, 0)) > 7) {
                throw new IllegalStateException("too strong");
            }
        });
        Campaign campaign = Campaign.rates(
                        Scenario.parse(Samples.SNAPSHOTS, catalog).with("schemes", "[picky]"))
                .threads(1);
        assertThatThrownBy(campaign::execute).isInstanceOfSatisfying(DropFailedException.class, failure -> {
            assertThat(failure).hasMessageContaining("snr = 10 dB").hasMessageContaining("too strong");
            assertThatThrownBy(campaign.only(failure.point(), failure.drop())::execute)
                    .hasMessage(failure.getMessage());
            assertThat(campaign.only(failure.point(), failure.drop() - 1)
                            .execute()
                            .complete())
                    .isTrue();
        });
    }
}
