package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs no JiST. The examples module runs these commands against the real one. */
class SwansCommandTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run FILE --host jsit               | unknown host 'jsit'
            run FILE --jist-home here          | --jist-home goes with --host jist
            run FILE --host jist --spark local | does not go with --spark
            swans                              | give either a driver or --print-classpath
            swans Driver --help                | module host-swans is not on the class path
            """)
    void aMistakeIsExplained(String line, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("any.yaml"), "preset: rayleigh");
        String[] words = Stream.of(line.split(" "))
                .map(word -> word.replace("FILE", file.toString()))
                .toArray(String[]::new);
        StringWriter err = new StringWriter();
        assertThat(Main.execute(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), words))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }
}
