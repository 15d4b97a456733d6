package org.cobeam.cli;

import org.cobeam.scenario.internal.config.JsonSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "schema", description = "Prints the JSON Schema of scenario files, for completion in editors.")
final class SchemaCommand extends Subcommand {
    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() {
        out().print(JsonSchema.of(plugins.catalog()));
        return 0;
    }
}
