package org.cobeam.swans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.DropFailedException;
import org.cobeam.mac.trace.PacketEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfEnvironmentVariable(named = "JIST_HOME", matches = ".+", disabledReason = "needs JiST/SWANS in JIST_HOME")
class JistEngineTest {
    @TempDir
    private Path folder;

    @Test
    void resultsAndTracesAreThoseOfTheEmbeddedKernelToTheByte() throws IOException {
        Campaign campaign = Campaign.run(
                        ScrambledTiesTest.TIED.with("mobility", "{type: straight-line, speed: 100 km/h}"))
                .threads(2)
                .trace("packets")
                .trace("backhaul");
        Path embedded = folder.resolve("embedded");
        Path jist = folder.resolve("jist");
        Set<String> threads = ConcurrentHashMap.newKeySet();
        campaign.out(embedded).execute();
        campaign.out(jist)
                .executor("jist", "")
                .subscribe(
                        "packets",
                        PacketEvent.class,
                        (origin, event) -> threads.add(Thread.currentThread().getName()))
                .execute();

        assertThat(threads).isNotEmpty().allMatch(name -> name.startsWith("JistController"));
        try (Stream<Path> files = Files.walk(embedded)) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")).toList())
                    .contains(embedded.resolve("summary.csv"))
                    .hasSizeGreaterThan(12)
                    .allSatisfy(file ->
                            assertThat(jist.resolve(embedded.relativize(file))).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void anExceptionInAnEventFailsTheDrop() {
        RuntimeException thrown = new ArithmeticException("in an event");
        Campaign campaign = Campaign.run(ScrambledTiesTest.TIED)
                .executor("jist", "")
                .subscribe("packets", PacketEvent.class, (origin, event) -> {
                    throw thrown;
                });
        assertThatThrownBy(campaign::execute)
                .isInstanceOf(DropFailedException.class)
                .cause()
                .isSameAs(thrown);
    }
}
