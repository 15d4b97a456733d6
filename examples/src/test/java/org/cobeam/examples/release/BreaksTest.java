package org.cobeam.examples.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreaksTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a; b
            a | takes time; a | takes length
            a | takes the word x | takes the word y; a | takes the word x
            a | default 2 s; a | default 2 ms
            a | default 1 m; a | default 1 ms
            a | default unset; a | default 0
            a | default best; a | default random
            a | default 1; a
            a | at least 1 ms; a | at least 1 s
            a | at least -60 dBm; a | at least -50 dBm
            a | at most 1 GB; a | at most 100 MB
            a; a | at most 5
            a; a | at least 5
            a | needs x; a | needs x | needs y
            a | columns x,y; a | columns y,x
            a | columns x,y; a | columns x,z,y
            a | columns x,y; a | columns x,y2
            """)
    void findsABreak(String released, String current) {
        assertThat(between(released, current)).singleElement().asString().startsWith("a ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a | takes the word x; a | takes the word x | takes the word y
            a | default 2 s; a | default 2000 ms
            a | default 0; a | default 0.0
            a | at least 1 ms | at most 100 MB; a | at least 1 us | at most 1 GB
            a | at least 1 | at most 1e7; a
            a | needs x; a | default 1
            a | columns x,y; a | columns x,y,z
            """)
    void allowsAnAddition(String released, String current) {
        assertThat(between(released, current)).isEmpty();
    }

    private static List<String> between(String released, String current) {
        return Breaks.between(Surface.parse(List.of(released)), Surface.parse(List.of(current, "new | needs x")));
    }
}
