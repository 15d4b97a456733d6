package org.cobeam.campaign.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvFileTest {
    private static void write(Path path, String text) throws IOException {
        try (CsvFile file = new CsvFile(path)) {
            file.text("label").text("n").endRow();
            file.text(text).whole(1).endRow();
            file.commit();
        }
    }

    @Property(seed = "1")
    void anyTextReadsBack(
            @ForAll @StringLength(max = 6) @Chars({'=', '-', '\'', '"', ',', '\n', '\r', ' ', '1', 'é'}) String text)
            throws IOException {
        Path path = Files.createTempFile("cobeam", ".csv");
        write(path, text);
        assertThat(CsvFile.read(path, line -> line.text("label"))).containsExactly(text);
        Files.delete(path);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+1|'=1+1", "@SUM(A1)|'@SUM(A1)", "-1+A1|'-1+A1", "+a|'+a", "-5 dB|-5 dB", "max-snr|max-snr"})
    void formulasStayTextAndQuantitiesStayAsTheyAre(String text, String cell, @TempDir Path directory)
            throws IOException {
        write(directory.resolve("a.csv"), text);
        assertThat(directory.resolve("a.csv")).hasContent("label,n\n" + cell + ",1\n");
    }

    @Test
    void anUnfinishedFileLeavesTheOldOne(@TempDir Path directory) throws IOException {
        Path path = Files.writeString(directory.resolve("a.csv"), "old");
        try (CsvFile file = new CsvFile(path)) {
            file.text("new").endRow();
        }
        assertThat(path).hasContent("old");
        assertThat(directory.toFile().list()).containsExactly("a.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.1",
        "-0.0, 0",
        "123456789012345, 123456789012345",
        "0.33333333333333, 0.3333333333",
        "1.5e-9, 1.5E-9",
        "NaN, ''",
        "-Infinity, -Inf"
    })
    void numbersHaveOneSpelling(double value, String text) {
        assertThat(Numbers.text(value)).isEqualTo(text);
    }
}
