package org.cobeam.cli;

import org.cobeam.config.spi.JsonSchema;
import org.cobeam.config.spi.Reference;
import org.cobeam.scenario.spi.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "schema", description = "Prints the JSON Schema of scenario files, for completion in editors.")
final class SchemaCommand extends Subcommand {
    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() {
        out().print(JsonSchema.of(
                new Reference(Settings.class, plugins.catalog().offers())));
        return 0;
    }
}
