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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files were written by NumPy, SciPy and hdf5storage. Entry [c, u, a] of h is n − 2jn with n = 100c + 10u + a + 1. */
class ArrayFileTest {
    private static final Path FILES = Path.of(System.getProperty("cobeam.root"), "validation/vectors/traced/beams");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"stored.npz", "compressed.npz", "v5.mat", "v7.mat", "v73.mat"})
    void readsEveryFormatAlike(String name) {
        DropArray array = DropArray.channels(FILES.resolve(name));
        assertThat(array.shape()).containsExactly(1, 2, 3, 4);
        assertThat(array.drop(0))
                .startsWith(1, -2, 2, -4, 3, -6, 4, -8, 11, -22)
                .endsWith(124, -248);
        assertThat(ServingList.beside(FILES.resolve(name), array).orElseThrow().drop(0))
                .containsExactly(1, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stored.npz|antenna,user,cell|[1, 4, 3, 2]|0|1 101 11",
                "v73.mat|rx,tx,Tx Antenna,_|[1, 3, 2, 4]|0|1 2 3 4 101",
                "v5.mat|subband,drop,antenna|[6, 1, 1, 4]|3|111 112",
                "stored.npz|user,user_antenna=2,antenna|[1, 1, 2, 4]|0|21 22 23 24 121"
            })
    void followsNamedAxes(String name, String axes, String shape, int drop, String start) {
        DropArray array = DropArray.channels(FILES.resolve(name), "h", axes);
        double[] values = array.drop(drop);
        assertThat(array.shape()).hasToString(shape);
        assertThat(IntStream.range(0, values.length / 2)
                        .mapToObj(i -> Integer.toString((int) values[2 * i]))
                        .collect(Collectors.joining(" ")))
                .startsWith(start);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "h|cell,user|has the shape [2, 3, 4], but --axes names 2 axes",
                "h|cell,user,antenna,_|names 4 axes",
                "h|cell,usr,antenna|did you mean 'user'?",
                "h|cell,cell,antenna|cell twice",
                "h|cell,_,antenna|must have length 1",
                "h|cell=2,user,antenna|has no index 2",
                "g|cell,user,antenna|has no array 'g'; it holds 'h' [2, 3, 4], 'serving' [3]",
                "serving|user|is real"
            })
    void refusesAxesThatDoNotFit(String array, String axes, String message) {
        assertThatThrownBy(() -> DropArray.channels(FILES.resolve("stored.npz"), array, axes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stored.npz", "compressed.npz", "v5.mat", "v7.mat", "v73.mat"})
    @Timeout(120)
    void refusesCutFilesAndSurvivesDamagedOnes(String name) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve(name));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes = trial < 20 ? Arrays.copyOf(whole, whole.length * trial / 20 + 1) : whole.clone();
            for (int edit = 0; trial >= 20 && edit < 1 + whole.length / 500; edit++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            Path file = Files.write(folder.resolve(trial + name), bytes);
            try {
                assertThat(Arrays.stream(DropArray.channels(file).drop(0))).allMatch(Double::isFinite);
                assertThat(trial).as("a cut file was read").isGreaterThanOrEqualTo(20);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(25, 150);
    }

    @Test
    void refusesAnArchiveThatExpandsPastTheLimitBeforeExpandingIt() throws IOException {
        byte[] bytes = Files.readAllBytes(FILES.resolve("compressed.npz"));
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 0xC0000000);
        Path file = Files.write(folder.resolve("big.npz"), bytes);
        assertThatThrownBy(() -> ArrayFile.open(file))
                .hasMessageContaining("big.npz: 'h': expands to 3.0 GiB, past the limit of 2 GiB");
    }
}
