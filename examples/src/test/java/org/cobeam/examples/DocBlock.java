package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param directives the {@code <!-- test: NAME ARGUMENT -->} comments just above it, by name
 */
record DocBlock(int line, String language, String text, Map<String, String> directives) {
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*<!-- test: (\\w+),? *(.*?) *-->\\s*");
    private static final Set<String> NAMES = Set.of("skip", "file", "add", "exit");

    static List<DocBlock> of(Path page) throws IOException {
        List<String> lines = Files.readAllLines(page);
        List<DocBlock> blocks = new ArrayList<>();
        Map<String, String> directives = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher directive = DIRECTIVE.matcher(lines.get(i));
            if (directive.matches()) {
                assertThat(NAMES).as(page + ":" + (i + 1)).contains(directive.group(1));
                directives.put(directive.group(1), directive.group(2));
            } else if (lines.get(i).strip().startsWith("```")) {
                List<String> body = lines.stream()
                        .skip(i + 1L)
                        .takeWhile(line -> !line.strip().equals("```"))
                        .toList();
                String text = String.join("\n", body).stripIndent() + "\n";
                blocks.add(new DocBlock(i + 1, lines.get(i).strip().substring(3), text, Map.copyOf(directives)));
                directives.clear();
                i += body.size() + 1;
            }
        }
        return blocks;
    }

    /** Returns the lines that call Cobeam, with continued lines joined. */
    List<String> commands() {
        return text.replace("\\\n", " ")
                .lines()
                .map(line -> line.replaceFirst("^\\$ ", ""))
                .filter(line -> line.matches("(\\./)?cobeam .*"))
                .toList();
    }

    List<String> addedArguments() {
        return directives.containsKey("add") ? List.of(directives.get("add").split(" +")) : List.of();
    }

    int expectedExit() {
        return Integer.parseInt(directives.getOrDefault("exit", "0"));
    }
}
