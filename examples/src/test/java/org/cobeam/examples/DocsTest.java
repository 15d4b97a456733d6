package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.cobeam.cli.Main;
import org.cobeam.config.spi.plugin.SourceCompiler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the manual shows, each page from top to bottom in a scratch folder. Commands must succeed, scenarios must
 * pass {@code check}, and Java must compile or be an excerpt of an example. Comments above a block direct it:
 *
 * <ul>
 *   <li>{@code <!-- test: skip, REASON -->} leaves it out.
 *   <li>{@code <!-- test: file NAME -->} saves it for later blocks; a saved component is a plugin of later scenarios.
 *   <li>{@code <!-- test: add ARGUMENTS -->} adds arguments to its {@code run}, {@code rates} or scenario check.
 *   <li>{@code <!-- test: exit 2 -->} expects that exit code.
 * </ul>
 */
@DisabledOnOs(WINDOWS)
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("cobeam.root"));
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]+)[^)]*\\)");
    private static final String LAUNCHER = """
            #!/bin/sh
            case $1 in run | rates) set -- "$@" $ADDED ;; esac
            exec "$JAVA" -XX:+UseSerialGC org.cobeam.cli.Main "$@"
            """;

    @TempDir
    Path folder;

    private final SoftAssertions softly = new SoftAssertions();
    private final List<String> savedPlugins = new ArrayList<>();

    static List<String> pages() throws IOException {
        return files("").stream()
                .map(Path::toString)
                .filter(name -> name.matches("(docs/|examples/.*)?[^/]*\\.md"))
                .toList();
    }

    private static List<Path> files(String below) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> children = Files.list(ROOT.resolve(below)).sorted()) {
            for (Path child : children.map(ROOT::relativize).toList()) {
                if (!Files.isDirectory(ROOT.resolve(child))) {
                    found.add(child);
                } else if (!child.getFileName().toString().matches("target|results|\\..*")) {
                    found.addAll(files(child.toString()));
                }
            }
        }
        return found;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    @Tag("long")
    void whatThePageShowsWorks(String page) throws IOException, InterruptedException {
        for (Path example : files("examples")) {
            Files.createDirectories(folder.resolve(example).getParent());
            Files.copy(ROOT.resolve(example), folder.resolve(example));
        }
        assertThat(Files.writeString(folder.resolve("cobeam"), LAUNCHER)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        for (DocBlock block : DocBlock.of(ROOT.resolve(page))) {
            if (!block.directives().containsKey("skip")) {
                exercise(block, page + ":" + block.line());
            }
        }
        String prose = Files.readString(ROOT.resolve(page)).replaceAll("(?s)```.*?```|`[^`]*`", "");
        for (MatchResult link : LINK.matcher(prose).results().toList()) {
            softly.assertThat(ROOT.resolve(page).resolveSibling(link.group(1)))
                    .as("a link in " + page)
                    .exists();
        }
        softly.assertAll();
    }

    private void exercise(DocBlock block, String place) throws IOException, InterruptedException {
        Path file = folder.resolve(block.directives().getOrDefault("file", "block." + block.language()));
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.text());
        if (block.language().equals("yaml")) {
            check(block, file, place);
        } else if (block.language().equals("java")) {
            if (!isExcerpt(block.text())) {
                softly.assertThatCode(() -> SourceCompiler.classFiles(file, List.of()))
                        .as(place)
                        .doesNotThrowAnyException();
            }
            if (block.directives().containsKey("file") && block.text().contains("@Component")) {
                savedPlugins.add("--plugin=" + file);
            }
        } else if (Set.of("sh", "bash", "shell", "console").contains(block.language())) {
            for (String command : block.commands()) {
                run(block, command, place);
            }
        }
    }

    private void check(DocBlock block, Path file, String place) {
        Stream<String> added = block.addedArguments().stream()
                .map(word -> Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word);
        String[] args = Stream.of(Stream.of("check", file.toString()), savedPlugins.stream(), added)
                .flatMap(words -> words)
                .toArray(String[]::new);
        StringWriter output = new StringWriter();
        int exit = Main.execute(new PrintWriter(output), new PrintWriter(output), args);
        softly.assertThat(exit).as("%s%n%s", place, output).isEqualTo(block.expectedExit());
    }

    private void run(DocBlock block, String command, String place) throws IOException, InterruptedException {
        Path log = folder.resolve("command.log");
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("ADDED", String.join(" ", block.addedArguments()));
        Process process = builder.start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        softly.assertThat(process.waitFor())
                .as("%s: %s%n%s", place, command, Files.readString(log))
                .isEqualTo(block.expectedExit());
    }

    private boolean isExcerpt(String code) throws IOException {
        for (Path example : files("examples")) {
            if (example.toString().endsWith(".java")
                    && Collections.indexOfSubList(stripped(Files.readString(ROOT.resolve(example))), stripped(code))
                            >= 0) {
                return true;
            }
        }
        return false;
    }

    private static List<String> stripped(String code) {
        return code.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
