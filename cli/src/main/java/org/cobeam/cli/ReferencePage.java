package org.cobeam.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.cobeam.config.spi.Reference;
import org.cobeam.config.spi.plugin.Offer;

/** Writes docs/reference.md. */
final class ReferencePage {
    private static final String INTRODUCTION = """
            # Scenario reference

            Every key of a scenario file. A preset may change the defaults below; `cobeam check FILE` shows the values
            that count. [Input](input.md) explains units, merging and sweeps.

            This page is generated: `./cobeam list --markdown > docs/reference.md`.

            """;

    private ReferencePage() {}

    static String of(Reference reference) {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        page.append(reference.kinds().stream()
                .map(kind -> "[" + kind.name() + "](#" + kind.name().replace(' ', '-') + ")")
                .collect(Collectors.joining(", ", "Components: ", ".\n")));
        page.append("\n## Keys\n").append(table(reference.topLevel()));
        for (Reference.Group kind : reference.kinds()) {
            page.append("\n## ")
                    .append(Character.toUpperCase(kind.name().charAt(0)))
                    .append(kind.name().substring(1))
                    .append('\n');
            for (Offer offer : kind.offers()) {
                page.append("\n**`")
                        .append(offer.name())
                        .append("`**: ")
                        .append(escaped(offer.help()))
                        .append('\n');
                page.append(table(Reference.entries(offer.keys())));
            }
        }
        return page.toString();
    }

    private static String table(List<Reference.Entry> entries) {
        StringBuilder table = new StringBuilder(
                entries.isEmpty() ? "" : "\n| Key | Takes | Default | Meaning |\n|---|---|---|---|\n");
        for (Reference.Entry entry : entries) {
            String fallback = entry.fallback().isEmpty() ? "" : "`" + entry.fallback() + "`";
            table.append(String.join(" | ", "| `" + entry.key() + "`", entry.takes(), fallback, escaped(entry.help())))
                    .append(" |\n");
        }
        return table.toString();
    }

    private static String escaped(String text) {
        return text.replace("|", "\\|").replace("<", "&lt;");
    }
}
