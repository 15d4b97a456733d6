package org.cobeam.config.internal.rows;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** The packet list as tshark prints it, and as Wireshark exports it in plain text. */
final class SummaryRows implements Rows {
    private static final Pattern PACKET = Pattern.compile(
            " *+\\d++ ++((?:\\d{4}-\\d\\d-\\d\\d )?-?\\d[\\d:]*+[.,]\\d++Z?)"
                    + " ++(\\S++) ++(?:(?:[^\\p{ASCII}]{1,3}|->) ++)?(\\S++) ++(\\S++(?: [A-Za-z]\\S*+)?) ++(\\d++)(?: |$)");
    private static final Pattern HEADER = Pattern.compile("No\\. ++Time ++Source ++Destination ++Protocol ++Length");
    private static final Pattern NUMBERED = Pattern.compile(" *+\\d++ ++\\d");
    /** A console's code page can turn tshark's arrow into up to three other characters. */
    private static final Pattern ARROW = Pattern.compile(" ([^\\p{ASCII}]{1,3}|->) ");

    private final Path file;
    private final RowLimit limit;
    private final BufferedReader reader;
    private long line;
    private long others;

    SummaryRows(Path file, Reader text) {
        this.file = file;
        limit = new RowLimit(file, text);
        reader = new BufferedReader(limit);
    }

    static boolean fits(List<String> firstLines) {
        return firstLines.stream()
                .anyMatch(text -> HEADER.matcher(text).lookingAt()
                        || (PACKET.matcher(text).lookingAt()
                                && ARROW.matcher(text).find()));
    }

    @Override
    public List<String> headings() {
        return List.of("frame.time", "Source", "Destination", "Protocol", "Length");
    }

    @Override
    public @Nullable Line next() throws IOException {
        while (true) {
            limit.startRow(++line);
            String text = reader.readLine();
            if (text == null) {
                return null;
            }
            text = text.replace('\u00a0', ' ').replace('\t', ' ');
            Matcher packet = PACKET.matcher(text);
            if (packet.lookingAt()) {
                String time = packet.group(1).replace(',', '.');
                return new Line(
                        line, List.of(time, packet.group(2), packet.group(3), packet.group(4), packet.group(5)));
            }
            // Details of a packet are indented, and the lines of its hex dump start with four digits and two spaces.
            boolean damaged = NUMBERED.matcher(text).lookingAt() || (!text.startsWith("    ") && text.contains(" → "));
            if (damaged && !text.matches("\\p{XDigit}{4}  \\p{XDigit}{2} .*")) {
                throw new InputException(file + ":" + line
                        + ": needs a number, time, source, destination, protocol and length; use the capture itself");
            }
            others += text.isBlank() || HEADER.matcher(text).lookingAt() ? 0 : 1;
        }
    }

    @Override
    public List<String> remarks() {
        return others == 0 ? List.of() : List.of("Lines that are not a packet's summary were passed over: " + others);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
