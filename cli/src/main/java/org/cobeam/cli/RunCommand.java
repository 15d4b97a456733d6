package org.cobeam.cli;

import java.util.List;
import java.util.stream.Stream;
import org.cobeam.campaign.Campaign;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulates packets in time, and compares the schemes.")
final class RunCommand extends CampaignCommand {
    private static final String EMBEDDED = "embedded";
    private static final String JIST = "jist";

    @Mixin
    private TraceOptions traces;

    @Option(names = "--host", paramLabel = "NAME", description = "The event engine: embedded (the default) or jist.")
    private String host = EMBEDDED;

    @Mixin
    private JistOptions jist;

    @Override
    Campaign campaign(Scenario loaded) {
        Campaign campaign = traces.applyTo(Campaign.run(loaded));
        if (host.equals(JIST)) {
            if (onSpark()) {
                throw new InputException("--host jist runs on this machine, so it does not go with --spark");
            }
            return campaign.executor(JIST, jist.home());
        }
        if (!host.equals(EMBEDDED)) {
            throw new InputException(
                    "unknown host " + Names.quote(host) + "; " + Names.hint(host, List.of(EMBEDDED, JIST)));
        }
        if (!jist.home().isEmpty()) {
            throw new InputException("--jist-home goes with --host jist");
        }
        return campaign;
    }

    @Override
    Stream<String> ownWords() {
        return host.equals(JIST) ? Stream.concat(Stream.of("--host", JIST), jist.words()) : Stream.empty();
    }
}
