package org.cobeam.cli;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.campaign.Campaign;
import org.cobeam.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulates packets in time, and compares the schemes.")
final class RunCommand extends CampaignCommand {
    @Option(
            names = "--trace",
            paramLabel = "NAME",
            split = ",",
            description = "Writes a trace: packets, allocations, backhaul, handovers or pcap. Repeatable.")
    private List<String> traces = new ArrayList<>();

    @Override
    Campaign campaign(Scenario loaded) {
        Campaign campaign = Campaign.run(loaded);
        for (String trace : traces) {
            campaign = campaign.trace(trace.strip());
        }
        return campaign;
    }
}
