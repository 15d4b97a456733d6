package org.cobeam.config.spi.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.cobeam.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropArrayTest {
    private static final String CSV =
            "drop,cell,user,antenna,re,im\n0,0,0,1,3,4\n0,0,0,0,1,2\n1,0,0,0,5,6\n1,0,0,1,7,8\n";

    @TempDir
    Path folder;

    /** Entry [d, c, u, a] of a 2 × 3 × 3 × 2 array is dcua − j·dcua, read as a decimal number. */
    private static byte[] npy(String type, boolean columnMajor) {
        String header = "{'descr': '%s', 'fortran_order': %s, 'shape': (2, 3, 3, 2), }\n"
                .formatted(type, columnMajor ? "True" : "False");
        ByteBuffer out = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
        out.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) header.length());
        out.put(header.getBytes(StandardCharsets.ISO_8859_1));
        out.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 36; i++) {
            int value = columnMajor
                    ? i % 2 * 1000 + i / 2 % 3 * 100 + i / 6 % 3 * 10 + i / 18
                    : i / 18 * 1000 + i / 6 % 3 * 100 + i / 2 % 3 * 10 + i % 2;
            if (type.endsWith("c8")) {
                out.putFloat(value).putFloat(-value);
            } else {
                out.putDouble(value).putDouble(-value);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(folder, "h", ""), bytes);
    }

    private Path file(String text) throws IOException {
        return file(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"<c16,false", ">c16,false", "<c8,true", ">c8,false", ">c16,true"})
    void readsNpyInEitherByteOrderAndMemoryOrder(String type, boolean columnMajor) throws IOException {
        DropArray array = DropArray.channels(file(npy(type, columnMajor)));
        assertThat(array.shape()).containsExactly(2, 3, 3, 2);
        assertThat(array.drop(1))
                .startsWith(1000, -1000, 1001, -1001, 1010, -1010)
                .endsWith(1221, -1221);
        assertThat(array.drop(0)[2 * 6]).isEqualTo(100);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void readsFromAPipe() throws IOException, InterruptedException {
        Path source = file(npy("<c16", true));
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process writer = new ProcessBuilder("cp", source.toString(), pipe.toString()).start();
        assertThat(DropArray.channels(pipe).drop(1)).endsWith(1221, -1221);
        assertThat(writer.waitFor()).isZero();
    }

    @Test
    void namesWhatIsWrongWithNpy() throws IOException {
        byte[] good = npy("<c16", false);
        Path cut = file(Arrays.copyOf(good, good.length - 1));
        assertThatThrownBy(() -> DropArray.channels(cut)).hasMessageContaining("is truncated");
        assertThatThrownBy(() -> DropArray.gains(cut)).hasMessageContaining("must be float32 or float64");
        ByteBuffer.wrap(good).order(ByteOrder.LITTLE_ENDIAN).putDouble(good.length - 24, Double.NaN);
        Path nan = file(good);
        assertThatThrownBy(() -> DropArray.channels(nan))
                .hasMessageEndingWith("drop 1, cell 2, user 2, antenna 0 is NaN");
    }

    @Test
    void readsCsvRowsInAnyOrder() throws IOException {
        DropArray array = DropArray.channels(file(CSV));
        assertThat(array.shape()).containsExactly(2, 1, 1, 2);
        assertThat(array.drop(0)).containsExactly(1, 2, 3, 4);
        assertThat(array.drop(1)).containsExactly(5, 6, 7, 8);
        assertThat(DropArray.gains(file("User;Cell;Gain (dB)~1;0;-10,0~0;0;20")).drop(0))
                .containsExactly(100, 0.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0,0,1,1~0,1,1,1,1~0,1,0,1,1|the entry for drop 0, cell 0, user 0, antenna 1 is missing",
                "0,0,0,1,1~0,0,0,2,2|:3: duplicate entry for drop 0, cell 0, user 0, antenna 0; it is also on line 2",
                "1,1,1,1,1|indices count from 0",
                "0,0,0,nan,1|:2: re: 'nan' is not a finite number",
                "0,0,0,1,1~0,0,1,1|:3: im: the value is missing",
                "0,0,0,1,1~9999999,9999999,9999999,1,1|more than the limit",
                "~|has no rows"
            })
    void namesWhatIsWrongWithCsv(String rows, String message) throws IOException {
        Path file = file("cell,user,antenna,re,im~" + rows);
        assertThatThrownBy(() -> DropArray.channels(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = trial % 2 == 0 ? npy("<c8", false) : CSV.getBytes(StandardCharsets.UTF_8);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int typed = "0129,;.-e\"\n' (".charAt(random.nextInt(14));
                bytes[random.nextInt(75)] = (byte) (random.nextBoolean() ? typed : random.nextInt(256));
            }
            Path file = file(trial % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            try {
                assertThat(Arrays.stream(DropArray.channels(file).drop(0))).allMatch(Double::isFinite);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 599);
    }
}
