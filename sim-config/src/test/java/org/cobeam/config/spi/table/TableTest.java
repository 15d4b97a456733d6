package org.cobeam.config.spi.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Column X = Column.required("x").in(Unit.LENGTH, "m");
    private static final Column POWER = Column.required("power", "tx_power").in(Unit.POWER);
    private static final Column HEIGHT = Column.optional("height").in(Unit.LENGTH, "m");
    private static final Column NAME = Column.optional("name");

    @TempDir
    Path folder;

    private List<String> read(String text, String charset) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), text.replace("~", "\n").getBytes(Charset.forName(charset)));
        List<String> rows = new ArrayList<>();
        try (Table table = Table.open(file, X, POWER, HEIGHT, NAME)) {
            table.forEachRow(row -> rows.add(row.text(NAME) + " " + row.number(X) + " " + row.number(POWER)));
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x,power_dbm~Café,1234.5,30~b,-2,20~",
                "Sites: x and power~~Tx Power (dBm);X [m];Name;note~30;1234,5;Café;~;;;~20;−2;b;ok",
                "sep=;\r~name;x;power\r~Café;1.234,5;1 W\r~b;-2,0;100mW\r~",
                "name\tx_km\tPOWER_W~Café\t1,2345\t1~# a comment~b\t-2e-3\t0,1",
                "# name x power_dBm~Café   1234.5 30~ b -2 20",
                "\"name\", \"x\", \"power dBm\"~\"Café\", \"1,234.5\", 30~b, -2, 20,,"
            })
    void readsEverySpellingAlike(String text) throws IOException {
        List<String> expected = List.of("Café 1234.5 30.0", "b -2.0 20.0");
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE")) {
            assertThat(read(text, charset)).isEqualTo(expected);
        }
        assertThat(read("\uFEFF" + text, "UTF-8")).isEqualTo(expected);
        assertThat(read("\uFEFF" + text, "UTF-32LE")).isEqualTo(expected);
        assertThat(read(text.replace('−', '-'), "windows-1252")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x,power~1,30|t.csv:2: power: 30 needs a unit",
                "x,power_MW~1,30|t.csv:1: column 'power_MW': the unit 'MW' is ambiguous",
                "title~x,power_dbm~~1,30~NaN,30|t.csv:5: x: 'NaN' is not a finite number",
                "x,power_dbm~1,5,30|t.csv:2: 3 values under 2 headings",
                "x,power_dbm~1|t.csv:2: power: the value is missing",
                "x;power_dbm~1.234;30,5|t.csv:2: x: '1.234' is ambiguous",
                "x,power_dbm~\"1,234\",30|t.csv:2: x: '1,234' is ambiguous",
                "x,power_dbm,hieght_m~1,30,2|did you mean 'height'?",
                "x,x_m,power_dbm~1,2,30|the column x is there 2 times",
                "x~1|t.csv:1: the column power is missing",
                "1,30|has no header",
                "name,x,power_dbm~a,1,30~Total,1,30~|t.csv:3: this looks like a spreadsheet's row of totals",
                "x,power_dbm~1,30~\"2,30|t.csv:3: a quote is not closed"
            })
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text, "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStrayByteLeavesTheRestUtf8() throws IOException {
        String bytes =
                new String("name,x,power_dbm~Café,1,30".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        assertThat(read("title \u00a7~" + bytes, "ISO-8859-1")).containsExactly("Café 1.0 30.0");
    }

    @Test
    void listsAllBadRowsAtOnce() {
        assertThatThrownBy(() -> read("x,power_dbm~a,1~2,2~3,b", "UTF-8"))
                .hasMessageContainingAll(":2: x", ":4: power");
    }
}
