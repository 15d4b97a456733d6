package org.cobeam.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.cobeam.config.spi.JsonSchema;
import org.cobeam.config.spi.Reference;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.spi.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Writes a commented scenario to start from, and its JSON Schema beside it.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", defaultValue = "scenario.yaml", description = "By default ${DEFAULT-VALUE}.")
    private Path file;

    @Override
    public Integer call() {
        Path schema = file.resolveSibling("cobeam.schema.json");
        try (InputStream starter = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter.yaml"))) {
            Path folder = file.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, starter.readAllBytes(), StandardOpenOption.CREATE_NEW);
            if (!Files.exists(schema)) {
                Files.writeString(
                        schema,
                        JsonSchema.of(
                                new Reference(Settings.class, Catalog.standard().offers())));
            }
        } catch (FileAlreadyExistsException e) {
            throw new InputException(
                    e.getFile() + ": already exists; give another name, as in 'cobeam init second.yaml'");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + e.getMessage(), e);
        }
        err().println("Wrote " + file + ". Next: cobeam run " + ScenarioOptions.shellWord(file.toString()));
        return 0;
    }
}
