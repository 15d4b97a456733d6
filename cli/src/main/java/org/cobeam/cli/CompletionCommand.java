package org.cobeam.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Prints a completion script for bash and zsh: source <(cobeam completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash(spec().root().name(), spec().root().commandLine()));
        return 0;
    }
}
