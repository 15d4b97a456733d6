package org.cobeam.config.internal.rows;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Wireshark writes a quote inside a CSV field as {@code \"}, which would end the field. This makes it an apostrophe. */
final class BackslashedQuotes extends Reader {
    private final BufferedReader in;

    BackslashedQuotes(BufferedReader in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length) {
            int c = in.read();
            if (c < 0) {
                return count == 0 ? -1 : count;
            }
            into[offset + count++] = c == '\\' && skipsQuote() ? '\'' : (char) c;
        }
        return count;
    }

    /** Older releases do not escape, so a quote that ends the line still closes its field. */
    private boolean skipsQuote() throws IOException {
        in.mark(2);
        boolean quote = in.read() == '"';
        int after = in.read();
        in.reset();
        return quote && after >= 0 && after != '\n' && after != '\r' && in.skip(1) == 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
