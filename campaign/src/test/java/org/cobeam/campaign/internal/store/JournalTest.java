package org.cobeam.campaign.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Task FIRST = new Task("point", 0, 0, 1);
    private static final Task SECOND = new Task("point", 1, 0, 1);

    @TempDir
    Path directory;

    private Path writeTwoRecords() throws IOException {
        try (Journal journal = new Journal(directory); ) {
            journal.put(FIRST, new byte[] {1, 2, 3});
            journal.put(SECOND, new byte[] {4, 5, 6});
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.findFirst().orElseThrow();
        }
    }

    @Test
    void aFileCutAtAnyByteKeepsExactlyItsWholeRecords() throws IOException {
        Path file = writeTwoRecords();
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length <= whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            try (Journal journal = new Journal(directory)) {
                assertThat(journal.has(FIRST)).isEqualTo(length >= whole.length / 2);
                assertThat(journal.has(SECOND)).isEqualTo(length == whole.length);
            }
        }
    }

    @Test
    void aRecordWithAnyByteChangedCountsAsNotDone() throws IOException {
        Path file = writeTwoRecords();
        byte[] whole = Files.readAllBytes(file);
        for (int at = whole.length / 2; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) 0x81;
            Files.write(file, damaged);
            try (Journal journal = new Journal(directory)) {
                assertThat(journal.get(FIRST)).containsExactly(1, 2, 3);
                assertThat(journal.has(SECOND)).isFalse();
            }
        }
    }

    @Property(seed = "1")
    void blocksTileTheDropsAndStaySmallBesideThem(@ForAll @IntRange(min = 1, max = 5_000_000) int drops) {
        PointPlan point = new PointPlan("point", List.of(), List.of("a"), 0, 0, drops, null, Map.of());
        long next = 0;
        for (Task block : point.tasks(Mode.RATES, drops)) {
            assertThat(block.firstDrop()).isEqualTo(next);
            assertThat(block.drops()).isBetween(1, Math.max(4, drops / 16));
            next = block.endDrop();
        }
        assertThat(next).isEqualTo(drops);
        assertThat(point.stream(Mode.RATES, drops).count()).isLessThan(400);
    }
}
