package org.cobeam.scenario.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobeam.config.spi.array.DropArray;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.internal.placement.Deployments;
import org.cobeam.scenario.internal.traffic.recorded.RecordedTrace;
import org.cobeam.scenario.internal.traffic.recorded.Recording;
import org.cobeam.scenario.spi.Point;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Damages sound files at random. Every reader must give a result or an {@link InputException}, within a cap on time and
 * on the memory that it allocates. {@code -Dcobeam.fuzz=N} tries N inputs for each sample.
 */
@Tag("long")
class ReaderFuzzTest {
    private static final int TRIALS = Integer.getInteger("cobeam.fuzz", 60);
    private static final long MOST_BYTES = 256L << 20;
    private static final long MOST_CPU_NS = 10_000_000_000L;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\n",
            "\r",
            "\"",
            "\\",
            " ",
            "-",
            ".",
            ":",
            "0",
            "1e999",
            "1e-9999",
            "9999999999",
            "NaN",
            "null",
            "[",
            "]",
            "{",
            "}",
            "#",
            "°",
            "\u0301",
            "\ufeff",
            "&a ",
            "*a");
    private static final String SITES = "name,lat,lon,Height (ft),Powerdbw,azimuth,E-Tilt,freq,band,cluster\n"
            + "a,45,7,30,1,0,2,3500,78,x\n\"b\",45°00'10″N,7.01,40,2,90,4,3500,78,y\n";
    private static final String SCENARIO = "preset: rayleigh\ncells: 3\ntraffic: {type: cbr, rate: 1.5 Mbit/s}\n"
            + "schemes:\n  - max-slnr\n  - {type: free-set, label: p}\nsweep: {snr: [0 dB, 3 dB]}\n";

    @TempDir
    Path folder;

    static Stream<Arguments> samples() throws IOException {
        Consumer<Path> sites = ReaderFuzzTest::readSites;
        Consumer<Path> towers = file -> Deployments.open(
                "layout: {type: csv, cells: '" + file
                        + "', select: [radio = LTE, samples > 1], within: {latitude: 45, longitude: 7, radius: 2 km}, user_drop: per-area}");
        Consumer<Path> trace = ReaderFuzzTest::readTrace;
        Consumer<Path> scenario = file -> Point.allOf(Scenario.load(file).source());
        Consumer<Path> channels = DropArray::channels;
        return Stream.of(
                Arguments.of("sites", sites, SampleFiles.bytes(SITES)),
                Arguments.of("x and y", sites, SampleFiles.bytes("x;y;lat;lon\n0;0;45;7\n788,5;0;45;7,01\n")),
                Arguments.of("GeoJSON", sites, SampleFiles.bytes(SiteListTest.GEOJSON)),
                Arguments.of("xlsx", sites, SampleFiles.zip(SampleFiles.workbook("lat,lon\n45,7"))),
                Arguments.of("zip", sites, SampleFiles.zip(Map.of("a.csv", SampleFiles.bytes(SITES)))),
                Arguments.of("gzip", sites, SampleFiles.gzip(SampleFiles.bytes(SITES))),
                Arguments.of("OpenCelliD", towers, SampleFiles.bytes(SiteListTest.OPENCELLID)),
                Arguments.of("Wireshark", trace, SampleFiles.bytes(TraceFormsTest.WIRESHARK)),
                Arguments.of("tshark", trace, SampleFiles.bytes(TraceFormsTest.SUMMARY)),
                Arguments.of("JSON", trace, SampleFiles.bytes(TraceFormsTest.JSON)),
                Arguments.of(
                        "dates", trace, SampleFiles.bytes("time,len,src,dst\n2023-11-14 23:59:59.9+01:00,1,::1,::2\n")),
                Arguments.of("pcap", trace, SampleFiles.pcap(ByteOrder.LITTLE_ENDIAN, false)),
                Arguments.of("pcapng", trace, SampleFiles.pcapng(ByteOrder.BIG_ENDIAN)),
                Arguments.of("scenario", scenario, SampleFiles.bytes(SCENARIO)),
                Arguments.of(
                        "channels", channels, SampleFiles.bytes("cell,user,antenna,re,im\n0,0,0,1,0\n0,0,1,0,1\n")),
                Arguments.of("npy", channels, npy()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anyInputGivesAResultOrARefusal(String name, Consumer<Path> reader, byte[] sound) throws IOException {
        assertThat(refuses(reader, sound)).isFalse();
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            refused += refuses(reader, damage(sound, random)) ? 1 : 0;
        }
        assertThat(refused).isPositive();
    }

    /** Damage to the packed bytes seldom gets past the zip's own checks, so this damages the XML inside. */
    @Test
    void aWorkbooksPartsMayBeDamaged() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Map<String, byte[]> parts = SampleFiles.workbook("lat,lon\n45,7\n45,7.01");
            parts.compute(List.copyOf(parts.keySet()).get(trial % parts.size()), (name, xml) -> damage(xml, random));
            refused += refuses(ReaderFuzzTest::readSites, SampleFiles.zip(parts)) ? 1 : 0;
        }
        assertThat(refused).isPositive();
    }

    @Test
    void filesThatExpandWithoutEndAreRefused() throws IOException {
        byte[] endless = SampleFiles.bytes("x,y\n\"" + "a".repeat(70 << 20));
        assertThat(refuses(ReaderFuzzTest::readSites, SampleFiles.gzip(endless)))
                .isTrue();
        Map<String, byte[]> parts = SampleFiles.workbook("x,y\n0,0");
        parts.put("xl/sharedStrings.xml", endless);
        assertThat(refuses(ReaderFuzzTest::readSites, SampleFiles.zip(parts))).isTrue();
        assertThat(refuses(ReaderFuzzTest::readSites, SampleFiles.bytes("{\"a\":" + "[".repeat(100_000))))
                .isTrue();
    }

    private boolean refuses(Consumer<Path> reader, byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile(folder, "input", ""), content);
        String shown = HexFormat.of().formatHex(content, 0, Math.min(content.length, 2000));
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long cpuNs = THREADS.getCurrentThreadCpuTime();
        boolean refused = false;
        try {
            reader.accept(file);
        } catch (InputException e) {
            refused = true;
        } catch (RuntimeException e) {
            throw new AssertionError("a crash on " + shown, e);
        }
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - bytes).as(shown).isLessThan(MOST_BYTES);
        assertThat(THREADS.getCurrentThreadCpuTime() - cpuNs).as(shown).isLessThan(MOST_CPU_NS);
        return refused;
    }

    private static byte[] damage(byte[] sound, Random random) {
        byte[] bytes = sound;
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
            int from = random.nextInt(bytes.length);
            int to = Math.min(bytes.length, from + random.nextInt(1 << random.nextInt(6)));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, from);
            switch (random.nextInt(8)) {
                case 0 -> to = bytes.length;
                case 1 -> out.write(bytes, random.nextInt(bytes.length - (to - from) + 1), to - from);
                case 2, 3, 4 -> {
                    to = from + 1;
                    out.write(random.nextBoolean() ? random.nextInt(256) : random.nextInt(3) - 1);
                }
                default -> out.writeBytes(SampleFiles.bytes(PIECES.get(random.nextInt(PIECES.size()))));
            }
            out.write(bytes, to, bytes.length - to);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    private static byte[] npy() {
        String header = "{'descr': '<c16', 'fortran_order': False, 'shape': (1, 1, 2), }\n";
        return ByteBuffer.allocate(10 + header.length() + 32)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(SampleFiles.bytes(header))
                .putDouble(1)
                .array();
    }

    private static void readSites(Path file) {
        Deployments.open("layout: {type: csv, cells: '" + file + "', user_drop: per-area}");
    }

    private static void readTrace(Path file) {
        Recording recording = new Recording(file, Recording.Direction.DOWNLINK, null, null, null, null, null, null);
        RecordedTrace.read(recording, 1).note(0, 1);
    }
}
