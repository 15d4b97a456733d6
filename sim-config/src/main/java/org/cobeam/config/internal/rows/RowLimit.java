package org.cobeam.config.internal.rows;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.cobeam.core.InputException;

/** Stops a row that never ends before it fills the memory. */
final class RowLimit extends Reader {
    private static final int MOST_CHARS = 1 << 22;

    private final Path file;
    private final Reader in;
    private long line;
    private int chars;

    RowLimit(Path file, Reader in) {
        this.file = file;
        this.in = in;
    }

    void startRow(long atLine) {
        line = atLine;
        chars = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        chars += Math.max(count, 0);
        if (chars > MOST_CHARS) {
            throw new InputException(file + ":" + line + ": the row has more than " + MOST_CHARS
                    + " characters; is a quote not closed?");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
