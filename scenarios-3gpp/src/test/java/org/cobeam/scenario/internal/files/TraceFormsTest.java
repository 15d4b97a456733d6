package org.cobeam.scenario.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.placement.Deployments;
import org.cobeam.scenario.internal.traffic.Replay;
import org.cobeam.scenario.spi.Engine;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Recorded traffic as Wireshark, tshark and loggers write it. */
class TraceFormsTest {
    static final String WIRESHARK = """
            "No.","Time","Source","Destination","Protocol","Length","Info"
            "1","0.000000","192.0.2.1","198.51.100.7","HTTP","80","GET \\"a\\", \\"b\\""
            "2","0.010000","198.51.100.7","192.0.2.1","UDP","1400","C:\\"
            "3","0.020000","198.51.100.7","192.0.2.1","UDP","900","c"
            """;
    static final String SUMMARY = """
                1   0.000000    192.0.2.1 → 198.51.100.7 HTTP 80 GET /
                2   0.010000 198.51.100.7 → 192.0.2.1    UDP 1400 5000 → 5001 Len=1358
                3   0.020000 198.51.100.7 → 192.0.2.1    UDP 900 5000 → 5001 Len=858
            """;
    static final String JSON = """
            [{"_source": {"layers": {"frame": {"frame.time_epoch": "1700000000.06", "frame.len": "80"},
               "ipv6": {"ipv6.src": "2001:db8::1", "ipv6.dst": "2001:db8::2"}}}},
             {"_source": {"layers": {"frame.time_epoch": ["1700000000.07"], "frame.len": ["1400"],
               "ipv6.src": ["2001:db8::2"], "ipv6.dst": ["2001:DB8:0:0:0:0:0:1"]}}},
             {"_source": {"layers": {"frame": {"frame.time_epoch": "1700000000.08", "frame.len": "900"},
               "ipv6": {"ipv6.src": "2001:db8::2", "ipv6.dst": "2001:db8::1"}}}}]""";

    @TempDir
    Path folder;

    static Stream<byte[]> captures() throws IOException {
        return Stream.of(
                SampleFiles.bytes(WIRESHARK),
                SampleFiles.bytes(SUMMARY),
                SampleFiles.bytes(SUMMARY.replace("→", "ΓåÆ").replace("2   0", "2\u00a0 0")),
                SampleFiles.bytes(JSON),
                SampleFiles.pcap(ByteOrder.LITTLE_ENDIAN, false),
                SampleFiles.pcap(ByteOrder.BIG_ENDIAN, false),
                SampleFiles.pcap(ByteOrder.LITTLE_ENDIAN, true),
                SampleFiles.pcap(ByteOrder.BIG_ENDIAN, true),
                SampleFiles.pcapng(ByteOrder.LITTLE_ENDIAN),
                SampleFiles.gzip(SampleFiles.pcapng(ByteOrder.BIG_ENDIAN)));
    }

    @ParameterizedTest
    @MethodSource("captures")
    void everyFormatGivesTheSamePacketsInEachDirection(byte[] capture) throws IOException {
        assertThat(packets(capture, "")).containsExactly("0 80", "10000000 1400", "20000000 900");
        assertThat(packets(capture, "direction: downlink")).containsExactly("10000000 1400", "20000000 900");
        assertThat(packets(capture, "direction: uplink")).containsExactly("0 80");
        assertThat(packets(capture, "device: [198.51.100.7, '2001:db8:0::2']")).containsExactly("0 80");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time_s,size~1700000000.070000001,2~1700000000.06,1 |",
                "timestamp,size~1700000000060,1~1700000000070.000001,2 |",
                "timestamp,size~1700000000060000000,1~1700000000070000001,2 |",
                "time,size~2023-11-14T23:59:59.995Z,1~2023-11-15 01:00:00.005000001+01:00,2 |",
                "time;size~23:59:59,995;1~00:00:00,005000001;2 |",
                "frame.time;frame.len~Nov  4, 2023 22:13:20.060000000 CET;1~Nov  4, 2023 22:13:20.070000001 CET;2 |",
                "gap_ms,size~0,1~10.000001,2 |",
                "1,0.010000001~2,5 | headings: [size, gap_after_s]",
                "T,B~35,1~35.010000001,2 | columns: {time: T in s, size: B}, origin: first-packet",
                "gap_ns,size,way~0,1,down~1,9,up~10000000,2,down | select: way = down"
            })
    void everyFormOfTimeKeepsItsNanoseconds(String text, @Nullable String keys) throws IOException {
        assertThat(packets(SampleFiles.bytes(text.replace('~', '\n')), keys == null ? "" : keys))
                .containsExactly("0 1", "10000001 2");
    }

    @Test
    void relativeTimesKeepTheirMeaningAndOnlyUnixTimesAreShifted() throws IOException {
        byte[] late = SampleFiles.bytes("time_s,size\n3600,5");
        assertThat(packets(late, "")).containsExactly("3600000000000 5");
        assertThat(engine(late, "").warnings()).singleElement().asString().contains("no packet of", "first-packet");
        Engine unix = engine(SampleFiles.bytes("time_s,size,info\n1700000000.06,5,a"), "");
        assertThat(unix.warnings()).isEmpty();
        assertThat(unix.notes())
                .singleElement()
                .asString()
                .contains("Unix times are counted from the first packet", "Passed over 'info'", "measured time: 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,size~5,1 | | trace:2: time: 5 needs a unit",
                "time_s,size~1700000000060,1 | | is its unit right?",
                "time,size~01/02/2024 10:00:00,1 | | must be a number, or like 2024-01-31",
                "when,size~5,1 | | the column time is missing; the file has 'when', 'size'",
                "time_s,size~5,1 | direction: uplink | has no addresses",
                "time_s,size,src,dst~5,1,a,b | device: c | no packet goes to 'c'",
                "No.,Time,Length~1,0,5~2,0.3,5~3,0.1,5~4,0.2,5~5,0.1,5 | | {gap: Time}"
            })
    void mistakesAreNamed(String text, @Nullable String keys, String message) {
        assertThatThrownBy(() -> engine(SampleFiles.bytes(text.replace('~', '\n')), keys == null ? "" : keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCutCaptureIsRefused() {
        for (byte[] whole :
                List.of(SampleFiles.pcap(ByteOrder.BIG_ENDIAN, false), SampleFiles.pcapng(ByteOrder.BIG_ENDIAN))) {
            assertThatThrownBy(() -> engine(Arrays.copyOf(whole, whole.length - 5), ""))
                    .hasMessageContaining("cut short in packet 3");
        }
    }

    private List<String> packets(byte[] file, String keys) throws IOException {
        return Replay.tracesOf(engine(file, keys).settings().packets().traffic().create())
                .flatMap(trace -> trace.packets().stream())
                .map(packet -> packet.timeNs() + " " + packet.bytes())
                .toList();
    }

    private Engine engine(byte[] content, String keys) throws IOException {
        Path file = Files.write(folder.resolve("trace"), content);
        return Engine.forPackets(Deployments.point(
                "preset: rayleigh",
                "cells: 1",
                "warm_up: 0 ms",
                "duration: 100 ms",
                "traffic: {type: trace, file: '" + file + "', " + keys + "}"));
    }
}
