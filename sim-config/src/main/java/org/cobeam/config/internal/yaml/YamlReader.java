package org.cobeam.config.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds {@link Node}s from the YAML parser's events, within limits. No tag ever makes a Java object. */
public final class YamlReader {
    public static final int MOST_BYTES = 1 << 20;
    private static final int MOST_DEPTH = 20;
    private static final int MOST_ALIASES = 100;
    private static final int MOST_VALUES = 200_000;

    private final Origin origin;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int values;

    private record Anchored(Node node, int values) {}

    private YamlReader(String text, Origin origin) {
        this.origin = origin;
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 2).build();
        parser = new ParserImpl(settings, new StreamReader(settings, text));
    }

    public static Node read(String typed, Origin origin) {
        if (typed.length() > MOST_BYTES) {
            throw new InputException(origin.source() + ": is larger than the limit of " + MOST_BYTES + " bytes");
        }
        // Text pasted from a web page brings no-break spaces, which YAML does not take for spaces.
        String text = typed.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\uFEFF", "");
        try {
            return new YamlReader(text, origin).document();
        } catch (MarkedYamlEngineException e) {
            throw syntaxError(e, text, origin);
        } catch (ReaderException e) {
            int line = 1
                    + (int) text.chars()
                            .takeWhile(c -> c != e.getCodePoint())
                            .filter(c -> c == '\n')
                            .count();
            throw new InputException(origin.at(line).place() + ": holds a control character");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new InputException(origin.source() + ": is not valid YAML: " + e.getMessage());
        }
    }

    private static InputException syntaxError(MarkedYamlEngineException e, String text, Origin origin) {
        int line = lineOf(e.getProblemMark());
        int start = e.getContextMark().isPresent() ? lineOf(e.getContextMark()) : line;
        if (e.getProblem().contains("expected ':'")) {
            return new InputException(
                    origin.at(start).place() + ": not valid YAML: write 'key: value', with a space after the colon");
        }
        String context = start == line ? "" : " (" + e.getContext() + " that starts on line " + start + ")";
        boolean tab = text.lines().skip(line - 1L).limit(1).anyMatch(content -> content.matches(" *\t.*"));
        String cause = tab ? "indent with spaces, not tabs" : e.getProblem() + context;
        return new InputException(origin.at(line).place() + ": not valid YAML: " + cause.replace('\n', ' '));
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }

    private Node document() {
        parser.next();
        Node root = new Node.Scalar("", origin);
        while (parser.next().getEventId() == Event.ID.DocumentStart) {
            Node next = node(0);
            if (Node.isNull(root)) {
                root = next;
            } else if (!Node.isNull(next)) {
                throw new InputException(next.origin().place() + ": a second YAML document; give one scenario a file");
            }
            parser.next();
        }
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        Origin here = origin.at(lineOf(event.getStartMark()));
        limit(here, depth, MOST_DEPTH, "levels of nesting");
        if (event instanceof AliasEvent alias) {
            return expand(alias.getAlias().getValue(), here);
        }
        int before = values;
        limit(here, ++values, MOST_VALUES, "values");
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node.Scalar(scalar.getValue().strip(), here);
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(here, depth) : mapping(here, depth);
            parser.next();
        }
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private Node expand(String name, Origin here) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new InputException(here.place() + ": no finished anchor is named " + Names.quote(name));
        }
        values += anchored.values();
        limit(here, ++aliases, MOST_ALIASES, "aliases");
        limit(here, values, MOST_VALUES, "values, aliases expanded");
        return anchored.node();
    }

    private Node sequence(Origin here, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(items, here);
    }

    private Node mapping(Origin here, int depth) {
        List<Keyed> entries = new ArrayList<>();
        List<Keyed> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            Node value = node(depth + 1);
            if (!(key instanceof Node.Scalar)) {
                throw new InputException(key.origin().place() + ": a key must be a name, not a list or a map");
            }
            if (key.text().equals("<<") && value instanceof Node.Mapping other) {
                merged.addAll(other.entries());
            } else {
                entries.add(new Keyed(key.text(), value, key.origin()));
            }
        }
        Set<String> given =
                entries.stream().map(entry -> Names.fold(entry.key())).collect(Collectors.toSet());
        merged.stream()
                .filter(entry -> !given.contains(Names.fold(entry.key())))
                .forEach(entries::add);
        return new Node.Mapping(entries, here);
    }

    private static void limit(Origin here, int count, int most, String what) {
        if (count > most) {
            throw new InputException(here.place() + ": more than the limit of " + most + " " + what);
        }
    }
}
