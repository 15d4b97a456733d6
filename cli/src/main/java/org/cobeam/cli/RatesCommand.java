package org.cobeam.cli;

import java.util.List;
import org.cobeam.campaign.Campaign;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;
import picocli.CommandLine.Command;

@Command(name = "rates", description = "Compares the schemes' Shannon rates over independent channel draws.")
final class RatesCommand extends CampaignCommand {
    @Override
    Campaign campaign(Scenario loaded) {
        List<String> unused = Point.allOf(loaded.source()).stream()
                .flatMap(point -> point.givenPacketKeys().stream())
                .distinct()
                .toList();
        if (!unused.isEmpty()) {
            err().println("rates does not use: " + String.join(", ", unused));
        }
        return Campaign.rates(loaded);
    }
}
