package org.cobeam.campaign.internal.trace;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.mac.spi.Traces;
import org.cobeam.scenario.spi.drop.DropRun;

/** One trace of one drop, on its way to disk. Closing it without {@link #commit} discards it. */
public abstract class TraceFile implements Closeable {
    private static final String PCAP = "pcap";

    /** Carries a full disk out through the simulation, so that it is not blamed on the drop. */
    public static final class WriteFailure extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        WriteFailure(IOException cause) {
            super(cause);
        }
    }

    /** Returns the name in its regular spelling, or refuses it. */
    public static String checked(String name) {
        List<String> known =
                Stream.concat(Traces.NAMES.stream(), Stream.of(PCAP)).toList();
        return known.stream()
                .filter(Names.fold(name)::equals)
                .findFirst()
                .orElseThrow(() ->
                        new InputException("unknown trace " + Names.quote(name) + "; " + Names.hint(name, known)));
    }

    static Path path(Path directory, String name) {
        return directory.resolve(name.equals(PCAP) ? "delivered.pcap" : name + ".csv");
    }

    static TraceFile open(Path directory, String name) throws IOException {
        return name.equals(PCAP) ? new PcapTrace(path(directory, name)) : new CsvTrace(path(directory, name), name);
    }

    final void attach(DropRun network) {
        network.subscribe(source(), Record.class, event -> {
            try {
                write(event);
            } catch (IOException e) {
                throw new WriteFailure(e);
            }
        });
    }

    /** Returns the name of the trace source that it listens to. */
    abstract String source();

    abstract void write(Record event) throws IOException;

    abstract void commit() throws IOException;
}
