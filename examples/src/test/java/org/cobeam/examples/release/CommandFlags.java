package org.cobeam.examples.release;

import java.nio.file.Path;
import java.util.Set;
import org.cobeam.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the commands, with their flags and arguments. */
final class CommandFlags {
    private static final Set<Class<?>> TEXT = Set.of(String.class, Path.class);

    private CommandFlags() {}

    static Surface describe() {
        Surface surface = new Surface();
        addCommand(surface, "cobeam", new CommandLine(Main.class).getCommandSpec());
        return surface;
    }

    private static void addCommand(Surface surface, String name, CommandSpec command) {
        surface.add(name);
        for (OptionSpec option : command.options()) {
            surface.addIf(option.required(), name, Breaks.NEEDS + option.longestName());
            for (String flag : option.names()) {
                // The default number of threads is the machine's.
                addValue(surface, name + " " + flag, option, !flag.equals("--threads"));
            }
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            String argument = "argument " + parameter.index().min();
            surface.addIf(parameter.required(), name, Breaks.NEEDS + argument);
            addValue(surface, name + " " + argument, parameter, true);
        }
        command.subcommands().forEach((word, line) -> addCommand(surface, name + " " + word, line.getCommandSpec()));
    }

    private static void addValue(Surface surface, String name, ArgSpec value, boolean fixedDefault) {
        surface.add(name, Breaks.AT_LEAST + value.arity().min() + " values");
        surface.addIf(value.arity().max() > 0, name, "takes a value");
        surface.addIf(TEXT.contains(value.auxiliaryTypes()[0]), name, "takes any text");
        surface.addIf(value.isMultiValue(), name, "repeatable");
        surface.addIf(!value.splitRegex().isEmpty(), name, "splits at " + value.splitRegex());
        Object fallback = value.defaultValue() == null ? value.initialValue() : value.defaultValue();
        if (fixedDefault && fallback != null && !fallback.toString().isEmpty() && !value.isMultiValue()) {
            surface.add(name, Breaks.DEFAULT + fallback.toString().replace('\\', '/'));
        }
    }
}
