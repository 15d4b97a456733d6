package org.cobeam.cli;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.campaign.Campaign;
import picocli.CommandLine.Option;

/** The traces that a packet-level campaign writes. */
final class TraceOptions {
    @Option(
            names = "--trace",
            paramLabel = "NAME",
            split = ",",
            description = "Writes a trace: packets, allocations, backhaul, handovers, links or pcap. Repeatable.")
    private List<String> traces = new ArrayList<>();

    Campaign applyTo(Campaign plain) {
        Campaign campaign = plain;
        for (String trace : traces) {
            campaign = campaign.trace(trace.strip());
        }
        return campaign;
    }
}
