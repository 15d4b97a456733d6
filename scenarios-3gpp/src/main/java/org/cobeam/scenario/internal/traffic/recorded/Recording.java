package org.cobeam.scenario.internal.traffic.recorded;

import java.nio.file.Path;
import java.util.List;
import org.cobeam.core.config.Param;
import org.jspecify.annotations.Nullable;

/** Which packets of which file to replay. */
public record Recording(
        @Param(
                help =
                        "A table with the columns time, size and, optionally, user; an export from Wireshark or tshark; or a pcap or pcapng file. With no user column, every user gets every packet.")
        Path file,

        @Param(
                help =
                        "The packets to replay: those to the device (downlink), from it (uplink), or all (both). It is downlink if a device is given, and else both.")
        @Nullable
        Direction direction,

        @Param(help = "The addresses of the user's device; by default the one that most packets have.") @Nullable
        List<String> device,

        @Param(
                help =
                        "What the start of the warm-up is in the file: its time zero, or its first-packet. By default zero, but first-packet for Unix times, dates and times of day.")
        @Nullable
        Origin origin,

        @Param(help = "Conditions that a row must all meet, such as 'Protocol = UDP'.") @Nullable
        List<String> select,

        @Param(
                help =
                        "The headings of columns that have unusual ones; 'H in ms' adds a unit, and 'none' passes a column over.")
        @Nullable
        PacketHeadings columns,

        @Param(help = "The headings, in order, of a file that has no header.") @Nullable
        List<String> headings,

        @Param(help = "The sheet of a workbook; by default the one that has the most known columns.") @Nullable
        String sheet) {
    /** Which way a packet went, as the user's device sees it. */
    public enum Direction {
        DOWNLINK,
        UPLINK,
        BOTH
    }

    /** The moment in a file that is the start of a drop. */
    public enum Origin {
        ZERO,
        FIRST_PACKET
    }
}
