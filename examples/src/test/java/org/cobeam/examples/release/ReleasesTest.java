package org.cobeam.examples.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds this build to the record of every release. docs/contributing.md says what may change. */
class ReleasesTest {
    private static final Path RELEASES = Path.of(System.getProperty("cobeam.root"), "config", "releases");

    @ParameterizedTest
    @EnumSource
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // A changed unit can make a run endless.
    void keepsWhatWasReleased(Recorder.Part part, @TempDir Path scratch) throws Exception {
        Surface current = part.describe(scratch);
        List<Path> releases;
        try (Stream<Path> folders = Files.list(RELEASES)) {
            releases = folders.filter(Files::isDirectory).sorted().toList();
        }
        assertThat(releases).contains(RELEASES.resolve("1"));
        for (Path release : releases) {
            Surface released = Surface.parse(Files.readAllLines(part.in(release)));
            assertThat(released.traitsByName()).isNotEmpty();
            if (part == Recorder.Part.KEYS) {
                forgetCorrectedDefaults(released, release.resolve("corrected-defaults.txt"));
            }
            List<String> breaks = Breaks.between(released, current);
            assertThat(breaks)
                    .withFailMessage(
                            "This breaks programs written against release %s (see docs/contributing.md):%n%s",
                            release.getFileName(), String.join("\n", breaks))
                    .isEmpty();
        }
    }

    /** Frees only the default: the key, its type and its range stay promised. */
    private static void forgetCorrectedDefaults(Surface released, Path file) throws IOException {
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] nameAndReason = line.split(" \\| ", 2);
            assertThat(nameAndReason).as("a name and a reason in %s", file).hasSize(2);
            String name = nameAndReason[0];
            assertThat(released.traitsByName().containsKey(name))
                    .as("keys.txt has '%s'", name)
                    .isTrue();
            released.traitsByName().get(name).removeIf(trait -> trait.startsWith(Breaks.DEFAULT));
            String inPresets = "preset \\S+ sets " + Pattern.quote(name.replaceFirst("^scenario: ", ""));
            released.traitsByName().keySet().removeIf(other -> other.matches(inPresets));
        }
    }
}
