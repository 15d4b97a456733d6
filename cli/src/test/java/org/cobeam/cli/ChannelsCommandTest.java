package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelsCommandTest {
    @TempDir
    private Path folder;

    @Test
    void writesTheArraysOfTheContract() throws IOException {
        Path file = folder.resolve("new/x.npz");
        Invocation.of("channels", scenario("""
                        channel: {model: clusters}
                        drops: 2
                        duration: 25 ms
                        cells: 3
                        users_per_cell: 2
                        user_antennas: 2
                        array: {polarisations: 2}
                        carrier: {subbands: 4, subcarrier_spacing: 120 kHz, bandwidth: 100 MHz, frequency: 4 GHz}
                        fading: {type: jakes, speed: 300 km/h}
                        """), "--out", file).succeeded();
        assertThat(file.getParent().toFile().list()).containsExactly("x.npz");
        FloatBuffer h = array(file, "h", "<c8", "(2, 200, 4, 3, 6, 2, 4,)").asFloatBuffer();
        assertThat(h.remaining()).isEqualTo(2 * 200 * 4 * 18 * 16);
        double[] powers = new double[2 * 18];
        for (int i = 0; i < h.limit(); i++) {
            powers[i / (h.limit() / 2) * 18 + i / 16 % 18] += h.get(i) * (double) h.get(i) / (200 * 4 * 8);
        }
        ByteBuffer gains = array(file, "gain_db", "<f8", "(2, 3, 6,)");
        for (double power : powers) {
            // Each link is averaged over 28 wavelengths of travel.
            assertThat(10 * Math.log10(power)).isCloseTo(gains.getDouble(), within(1.0));
        }
        assertThat(array(file, "serving", "<i8", "(2, 6,)").getLong(8 * 11)).isEqualTo(2);
        assertThat(array(file, "time_s", "<f8", "(200,)").getDouble(8 * 3)).isEqualTo(375e-6);
        assertThat(array(file, "frequency_hz", "<f8", "(4,)").getDouble()).isEqualTo(3.9625e9);
    }

    @Test
    void rayleighChannelsHaveUnitGain() throws IOException {
        Path file = folder.resolve("x.npz");
        Invocation.of("channels", scenario("preset: rayleigh\ndrops: 1\nduration: 1 ms"), "--out", file)
                .succeeded();
        assertThat(array(file, "gain_db", "<f8", "(1, 7, 7,)").getDouble()).isZero();
    }

    @Test
    void refusesWhatItCannotWriteAndKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("x.npz"), "old");
        Invocation.of("channels", scenario("sweep: {antennas: [2, 4]}"), "--out", file)
                .refusedWith("sweeps 2 points", "antennas");
        Invocation.of("channels", scenario("drops: 1000000\nduration: 1e6 s"), "--out", file)
                .refusedWith("GB free");
        Invocation.of("channels", scenario("preset: rayleigh\nchannel: {model: clusters}"), "--out", file)
                .refusedWith("channel.model", "has none");
        Invocation.of("channels", scenario("drops: 1"), "--out", folder.resolve("x.csv"))
                .refusedWith(".npz");
        Invocation.of("channels", scenario("drops: 1"), "--out", file.resolve("y.npz"))
                .refusedWith("cannot write");
        assertThat(file).hasContent("old");
    }

    private Path scenario(String yaml) throws IOException {
        return Files.writeString(folder.resolve("scenario.yaml"), yaml);
    }

    private static ByteBuffer array(Path file, String name, String type, String shape) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] bytes = zip.getInputStream(zip.getEntry(name + ".npy")).readAllBytes();
            ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            int start = 10 + buffer.getShort(8);
            assertThat(new String(bytes, 0, start, StandardCharsets.ISO_8859_1))
                    .startsWith("\u0093NUMPY")
                    .contains(type, shape);
            return buffer.position(start).slice().order(ByteOrder.LITTLE_ENDIAN);
        }
    }
}
