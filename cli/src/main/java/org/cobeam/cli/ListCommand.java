package org.cobeam.cli;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cobeam.config.spi.Reference;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Lists the presets, schemes, schedulers and other components, or their keys.")
final class ListCommand extends Subcommand {
    private static final String KEYS = "keys";
    private static final int NAME_WIDTH = 24;
    private static final int LINE_WIDTH = 118;

    @Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description = "A kind such as schemes, a component such as free-set, a key such as backhaul, or 'keys'.")
    private @Nullable String name;

    @Option(names = "--markdown", description = "Prints the whole scenario reference.")
    private boolean markdown;

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() {
        Reference reference = new Reference(Settings.class, plugins.catalog().offers());
        if (markdown) {
            out().print(ReferencePage.of(reference));
        } else if (name == null) {
            reference.kinds().forEach(kind -> printKind(kind.name(), kind.offers(), false));
            out().println("'cobeam list NAME' gives the keys of a kind or a component; 'cobeam list keys' the others.");
        } else {
            printMatches(reference, name);
        }
        return 0;
    }

    private void printMatches(Reference reference, String wanted) {
        Set<String> known = new TreeSet<>(Set.of(KEYS));
        boolean found = false;
        for (Reference.Group kind : reference.kinds()) {
            boolean whole = matches(wanted, kind.name()) || matches(wanted, kind.name() + "s");
            List<Offer> offers = kind.offers().stream()
                    .filter(offer -> whole || matches(wanted, offer.name()))
                    .toList();
            known.add(kind.name());
            kind.offers().forEach(offer -> known.add(offer.name()));
            if (!offers.isEmpty()) {
                printKind(kind.name(), offers, true);
                found = true;
            }
        }
        for (Reference.Entry entry : reference.topLevel()) {
            String section = entry.key().replaceFirst("[.\\[].*", "");
            known.add(section);
            if (matches(wanted, KEYS) || matches(wanted, section) || matches(wanted, entry.key())) {
                printEntry("", entry);
                found = true;
            }
        }
        if (!found) {
            throw new InputException("nothing is named " + Names.quote(wanted) + "; " + Names.hint(wanted, known));
        }
    }

    private static boolean matches(String wanted, String known) {
        return Names.fold(wanted).equals(Names.fold(known));
    }

    private void printKind(String kind, List<Offer> offers, boolean withKeys) {
        out().println(kind + ":");
        for (Offer offer : offers) {
            printColumns("  " + offer.name(), offer.help());
            if (withKeys) {
                Reference.entries(offer.keys()).forEach(entry -> printEntry("    ", entry));
            }
        }
        out().println();
    }

    private void printEntry(String indent, Reference.Entry entry) {
        String fallback = entry.fallback().isEmpty() ? "" : "; default " + entry.fallback();
        printColumns(indent + entry.key(), entry.help() + " (" + entry.takes() + fallback + ")");
    }

    private void printColumns(String left, String text) {
        StringBuilder line = new StringBuilder(left + " ".repeat(Math.max(1, NAME_WIDTH - left.length())));
        for (String word : text.split(" ", -1)) {
            if (line.length() + word.length() >= LINE_WIDTH) {
                out().println(line);
                line = new StringBuilder(" ".repeat(NAME_WIDTH));
            }
            line.append(' ').append(word);
        }
        out().println(line);
    }
}
