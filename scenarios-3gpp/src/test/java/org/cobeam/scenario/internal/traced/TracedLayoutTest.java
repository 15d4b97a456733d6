package org.cobeam.scenario.internal.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.cobeam.config.spi.array.ArrayFile;
import org.cobeam.config.spi.array.NumericArray;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.TrueChannels;
import org.cobeam.scenario.spi.catalog.Shipment;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracedLayoutTest {
    private static final String BAND = "carrier: {frequency: 28 GHz, bandwidth: 20 MHz, subbands: 4}\n";
    private static final int CARRIER = 4;

    @TempDir
    Path folder;

    private static Point point(String source, String layoutKeys, String lines) {
        return TracedFiles.point(TracedFiles.FOLDER.resolve(source), layoutKeys, lines);
    }

    /** NumPy's H is [position, cell, antenna, four subbands and the carrier]. The tolerance is 1e-5 of a typical entry. */
    @ParameterizedTest
    @CsvSource({
        "deepmimo-v4,from_first",
        "deepmimo-v3,from_first",
        "qd,from_first",
        "sionna-rays.npz,from_centre",
        "sionna-cir.mat,from_centre",
        "sionna-cir-v73.mat,from_centre",
        "sionna-cir,from_centre",
        "sionna-cfr.npz,from_centre",
        "sionna-cfr.npy,from_centre"
    })
    void givesTheConjugateOfNumPysChannels(String source, String name) {
        NumericArray expected = ArrayFile.open(TracedFiles.FOLDER.resolve("expected.npz"))
                .get(name)
                .read();
        Point point = point(source, "", BAND + "users_per_cell: 2");
        TrueChannels channels = new TrueChannels(point);
        ChannelModel model = TracedLayout.of(point.settings().geometry())
                .orElseThrow()
                .channels(point.settings().carrier(), point.settings().antennaArrays(), 1);
        Set<Integer> seen = new TreeSet<>();
        for (int number = 0; number < 6; number++) {
            TrueChannels.Drop drop = channels.open(number);
            TracedDeployment links = (TracedDeployment) drop.deployment();
            drop.channels().advanceTo(0);
            double[] snapshot = new double[2 * 4 * 8];
            model.drawSnapshot(links, number, snapshot);
            for (int link = 0; link < 8; link++) {
                int cell = link / 4;
                int position = links.position(link % 4);
                seen.add(position);
                assertThat(links.servingCell(link % 4)).isEqualTo(position < 3 ? 0 : 1);
                for (int subband = 0; subband <= CARRIER; subband++) {
                    double[] h = Arrays.copyOfRange(snapshot, 8 * link, 8 * link + 8);
                    if (subband < CARRIER) {
                        drop.channels().read(cell, link % 4, subband, h, 0);
                    }
                    for (int antenna = 0; antenna < 4; antenna++) {
                        long at = ((position * 2L + cell) * 4 + antenna) * 5 + subband;
                        double scale = Math.sqrt(links.sentSnr(cell));
                        assertThat(h[2 * antenna] / scale).isCloseTo(expected.re(at), within(5e-10));
                        assertThat(h[2 * antenna + 1] / scale).isCloseTo(-expected.im(at), within(5e-10));
                    }
                }
            }
        }
        assertThat(seen).containsExactly(0, 1, 2, 3, 4);
    }

    /** Position 2 has one path from cell 0, which keeps its size and turns evenly, by at most v/λ turns a second. */
    @ParameterizedTest
    @ValueSource(strings = {"deepmimo-v4", "sionna-cir"})
    void aSinglePathTurnsByItsDopplerShift(String source) {
        String lines = "carrier: {frequency: 28 GHz}\nfading: {type: jakes, speed: 1 m/s}\nusers_per_cell: 4";
        TrueChannels.Drop drop = new TrueChannels(point(source, ", transmitters: [0]", lines)).open(0);
        double[] h = new double[3 * 8];
        for (int slot = 0; slot < 3; slot++) {
            drop.channels().advanceTo(slot);
            drop.channels().read(0, 2, 0, h, 8 * slot);
        }
        IntFunction<Double> turn =
                at -> Math.atan2(h[at + 9] * h[at] - h[at + 8] * h[at + 1], h[at + 8] * h[at] + h[at + 9] * h[at + 1]);
        assertThat(Math.abs(turn.apply(0))).isBetween(1e-3, 2 * Math.PI * 1e-3 * 28e9 / 299_792_458);
        assertThat(turn.apply(8)).isCloseTo(turn.apply(0), within(0.01));
        assertThat(turn.apply(6)).isCloseTo(turn.apply(0), within(0.01));
        assertThat(Math.hypot(h[16], h[17]) / Math.hypot(h[0], h[1])).isCloseTo(1, within(0.01));
    }

    @Test
    void takesTheCarrierThePowerAndTheStepFromWhereTheyAreGiven() {
        IntFunction<Deployment> atStep = step -> point("qd", ", step: " + step, "tx_power: 40 dBm")
                .settings()
                .openDeployments()
                .drop(new RandomKey(1));
        assertThat(point("qd", "", "").settings().carrier().frequencyHz()).isEqualTo(28e9);
        assertThat(atStep.apply(0).sentSnr(0)).isCloseTo(Math.pow(10, (40 + 174 - 70 - 9) / 10.0), within(1e3));
        assertThat(atStep.apply(1).meanSnr(0, 0) / atStep.apply(0).meanSnr(0, 0))
                .isCloseTo(0.01, within(1e-7));
    }

    /** An array that faces west sees each path from the other side, so its ports come in reverse. */
    @Test
    void turnsTheArrays() {
        double[][] h = new double[2][8];
        for (int side = 0; side < 2; side++) {
            new TrueChannels(point("sionna-rays.npz", side == 0 ? "" : ", azimuths: [270 deg]", ""))
                    .open(0)
                    .channels()
                    .read(0, 0, 0, h[side], 0);
        }
        assertThat(h[1][0] / h[0][6]).isCloseTo(1, within(1e-4));
        assertThat(h[1][0] / h[0][0]).isNotCloseTo(1, within(0.01));
    }

    @Test
    void mapsThePositionsThatAreReached() {
        DeploymentSource source = point("deepmimo-v3", "", "").settings().openDeployments();
        DeploymentMap map = source.drop(new RandomKey(1)).map();
        assertThat(map.cells()).containsExactly(new DeploymentMap.Cell(0, 0, 0), new DeploymentMap.Cell(100, 20, 0));
        assertThat(map.users().get(1).xM()).isIn(55.0, 70.0);
        assertThat(map.coverage().sinrDb()).filteredOn(Double::isFinite).hasSize(5);
        assertThat(source.notes().get(0)).contains("DeepMIMO v3", "2 cells and 6 positions", "from 5", "33 % of links");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deepmimo-v4||carrier: {frequency: 3.5 GHz}|was traced at 28 GHz",
                "deepmimo-v4||users_per_cell: 3|reach only 5 traced positions",
                "deepmimo-v4|, transmitters: [2]||they run from 0 to 1",
                "deepmimo-v4|, min_snr: 90 dB||no cell reaches any position",
                "deepmimo-v4||channel: {model: clusters}|channel: would be ignored",
                "deepmimo-v4||mobility: straight-line|mobility",
                "deepmimo-v4||fading: iid|use jakes",
                "deepmimo-v4/params.json|||name its folder",
                "qd|, step: 2||the time steps run from 0 to 1",
                "sionna-cir.mat||antennas: 8|was traced with 4",
                "sionna-cir.mat||cell_antenna: sector|cell_antenna: would be ignored",
                "sionna-cir/a.npy|||without their delays",
                "sionna-cfr.npz||carrier: {bandwidth: 100 MHz, subbands: 4}|traced from -10.000 to 8.750 MHz",
                "beams/stored.npz|||stored.npz: has no complex array of six axes",
                "make.py|||make.py: is not a .npy, .npz, MATLAB or HDF5 file",
                "beams|||beams: holds no rays"
            })
    void refusesWhatDoesNotFit(String source, String layoutKeys, String lines, String message) {
        assertThatThrownBy(() -> new TrueChannels(point(
                        source, Objects.requireNonNullElse(layoutKeys, ""), Objects.requireNonNullElse(lines, ""))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesResponsesThatWereNormalised() throws IOException {
        Path file = TracedFiles.copy("sionna-cfr.npy", folder);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 128; at < bytes.limit(); at += 8) {
            bytes.putFloat(at, 0.6f).putFloat(at + 4, -0.8f);
        }
        Files.write(file, bytes.array());
        assertThatThrownBy(() -> TracedFiles.point(file, "", "")).hasMessageContaining("normalize=False");
    }

    /** A zero channel or a gain of −∞ dB must not turn into NaN anywhere. */
    @ParameterizedTest
    @ValueSource(strings = {"ideal", "realistic"})
    void everySchemeServesUsersThatSomeCellsDoNotReach(String radio) {
        Point point = point(
                "deepmimo-v4",
                "",
                "radio: " + radio + "\nusers_per_cell: 2\nduration: 60 ms\nwarm_up: 20 ms\n"
                        + "schemes: [max-snr, max-slnr, zf, wmmse, min-gi, active-set, free-set]");
        Engine packets = Engine.forPackets(point);
        for (int scheme = 0; scheme < point.settings().schemes().size(); scheme++) {
            assertThat(packets.run(scheme, 0, unused -> {}).values().get("cell_throughput_mbps"))
                    .as(point.settings().schemes().get(scheme).label())
                    .isGreaterThan(1);
        }
        List<Double> sums = new ArrayList<>();
        Engine.forSnapshots(point).snapshots(0, 4, (drop, scheme, metrics, rates, cells) -> sums.add(metrics[0]));
        assertThat(sums).hasSize(28).allMatch(sum -> sum > 0.1 && sum < 40);
    }

    @Test
    void aFolderTravelsWithOnlyTheFilesThatCount() throws IOException {
        Path source = TracedFiles.copy("qd", folder);
        Files.writeString(source.resolve("notes.txt"), "not an input");
        Scenario home = TracedFiles.scenario(source, "", "");
        Shipment shipment = Shipment.of(home);
        double snr = new TrueChannels(Point.allOf(home.source()).get(0))
                .open(0)
                .deployment()
                .meanSnr(0, 0);
        Files.move(source, folder.resolve("gone"));
        Point away = Point.allOf(shipment.unpack(folder.resolve("executor")).source())
                .get(0);
        assertThat(new TrueChannels(away).open(0).deployment().meanSnr(0, 0)).isEqualTo(snr);
        assertThat(away.inputFiles().get(0).resolve("notes.txt")).doesNotExist();
    }
}
