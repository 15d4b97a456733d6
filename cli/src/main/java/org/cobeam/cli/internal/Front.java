package org.cobeam.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Progress;
import org.cobeam.scenario.Scenario;

/**
 * A program that runs commands for its user. A command that is given one as its stream of messages leaves the progress
 * display to it, and takes from it what no command line can hold.
 */
public abstract class Front extends PrintWriter implements Progress {
    protected Front(Writer messages) {
        super(messages, true);
    }

    /** Returns the scenario, in place of the command's FILE, {@code --set} and {@code --plugin}. */
    public abstract Scenario scenario();

    /** Returns the campaign to run in place of the command's own. */
    public abstract Campaign amend(Campaign campaign);
}
