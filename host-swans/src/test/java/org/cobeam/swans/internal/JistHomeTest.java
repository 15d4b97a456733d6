package org.cobeam.swans.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cobeam.core.InputException;
import org.cobeam.swans.SwansNetwork;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JistHomeTest {
    @TempDir
    private Path folder;

    private static void assertRefused(String given, @Nullable String environment, String cause) {
        assertThatThrownBy(() -> JistHome.find(given, environment))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "Set JIST_HOME, or pass --jist-home", "docs/swans.md");
    }

    @Test
    void aMissingCopyIsExplained() {
        assertRefused("", null, "JIST_HOME is not set");
        assertRefused("", " ", "JIST_HOME is not set");
        assertRefused("", folder + "/none", "JIST_HOME=" + folder + "/none: there is no such folder");
    }

    @Test
    void theFlagComesBeforeTheEnvironment() {
        assertRefused(folder.toString(), "elsewhere", "--jist-home " + folder + ": it has no src/jist/runtime/");
    }

    @Test
    void aFileOrBareSourcesAreExplained() throws IOException {
        Path source =
                Files.createDirectories(folder.resolve("src/jist/runtime")).resolve("Controller.java");
        Files.createFile(source);
        assertRefused(source.toString(), null, "it is not a folder");
        assertRefused(folder.toString(), null, "but not the compiled classes");
    }

    @Test
    void aDriverRunByPlainJavaIsToldHowToStart() {
        assertThatThrownBy(() -> SwansNetwork.open("any.yaml")).hasMessageContaining("cobeam swans DRIVER");
    }
}
