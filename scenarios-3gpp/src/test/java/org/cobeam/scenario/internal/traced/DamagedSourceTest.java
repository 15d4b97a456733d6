package org.cobeam.scenario.internal.traced;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cobeam.config.spi.key.FolderFiles;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.core.InputException;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.ArraySettings;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.PortPattern;
import org.cobeam.scenario.internal.traced.format.SourceRequest;
import org.cobeam.scenario.internal.traced.format.TracedLinks;
import org.cobeam.scenario.internal.traced.format.TracedScene;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any damage to a source gives finite channels or a refusal that names it. */
class DamagedSourceTest {
    private static final int CUTS = 15;
    private static final int TRIALS = 80;
    private static final String TYPED = "0129,.-e\n\t {\"";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"deepmimo-v4", "deepmimo-v3", "qd", "sionna-cir", "sionna-cir.mat", "sionna-cfr.npy"})
    @Timeout(180)
    void isReadOrRefusedByName(String name) throws IOException {
        Path source = TracedFiles.copy(name, folder);
        List<Path> files =
                Files.isDirectory(source) ? FolderFiles.matching(source, SourceRequest.FOLDER_FILES) : List.of(source);
        Random random = new Random(name.length());
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Path file = files.get(random.nextInt(files.size()));
            byte[] whole = Files.readAllBytes(file);
            // A new file, since the old one may still be mapped.
            Files.delete(file);
            Files.write(
                    file, trial < CUTS ? Arrays.copyOf(whole, random.nextInt(whole.length)) : edited(whole, random));
            try {
                checkFinite(new SourceRequest(source, files, List.of(), 0).read());
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(source.toString());
                refused++;
            }
            Files.delete(file);
            Files.write(file, whole);
        }
        assertThat(refused).isBetween(CUTS - 3, TRIALS - 1);
    }

    private static byte[] edited(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int typed = TYPED.charAt(random.nextInt(TYPED.length()));
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? typed : random.nextInt(256));
        }
        return bytes;
    }

    private static void checkFinite(TracedScene scene) {
        int antennas = scene.links() instanceof TracedLinks.ThroughArrays own ? own.antennas() : 4;
        List<Mount> mounts = Collections.nCopies(scene.cells(), new Mount(PortPattern.ISOTROPIC, 0));
        TracedRadio radio = new TracedRadio(scene.links(), Antennas.of(ArraySettings.LINEAR, antennas, 1), mounts);
        Reach reach = Reach.of(scene, radio, new ReadingProgress(""));
        for (int position = 0; position < scene.positions(); position++) {
            assertThat(reach.sinr(position, 1e12)).isFinite();
        }
    }
}
