package org.cobeam.config.spi.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10MHz|FREQUENCY|1e7|10 MHz",
                "3.5e9 Hz|FREQUENCY|3.5e9|3.5 GHz",
                "3,5 ghz|FREQUENCY|3.5e9|3.5 GHz",
                "50 Mbps|DATA_RATE|5e7|50 Mbit/s",
                "50 MBIT/S|DATA_RATE|5e7|50 Mbit/s",
                "1 MB/s|DATA_RATE|8e6|8 Mbit/s",
                "1 W|POWER|30|30 dBm",
                "100 mW|POWER|20|20 dBm",
                "−3 dBW|POWER|27|27 dBm",
                "0.1 s|TIME|1e8|100 ms",
                "250 µs|TIME|25e4|250 us",
                "0|TIME|0|0 s",
                "1 400 Bytes|SIZE|1400|1400 B",
                "1 KiB|SIZE|1024|1024 B",
                "36 km / h|SPEED|10|36 km/h",
                "10 %|SHARE|0.1|0.1",
                "0.5 1/s|PER_SECOND|0.5|0.5 /s",
                "2,000,000|NONE|2e6|2000000"
            })
    void readsAndWrites(String text, Unit unit, double base, String canonical) {
        assertThat(Quantities.parse(text, unit)).isEqualTo(base);
        assertThat(Quantities.format(base, unit)).isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30|POWER|needs a unit",
                "0|POWER|needs a unit",
                "1 MW|POWER|ambiguous",
                "1 mw|POWER|ambiguous",
                "0 W|POWER|above 0",
                "4 Mb|SIZE|bits or bytes",
                "4 MBPS|DATA_RATE|bits or bytes",
                "1,400 B|SIZE|ambiguous",
                "30 dB|POWER|does not fit",
                "1e999|NONE|too large",
                "1.2.3|NONE|not a number"
            })
    void neverGuesses(String text, Unit unit, String cause) {
        assertThatThrownBy(() -> Quantities.parse(text, unit))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Property(seed = "1")
    void whatIsWrittenReadsBackExactly(@ForAll @DoubleRange(min = -1e12, max = 1e12) double value, @ForAll Unit unit) {
        assertThat(Quantities.parse(Quantities.format(value / 7, unit), unit)).isEqualTo(value / 7, within(0.0));
    }
}
