package org.cobeam.config.spi.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.cobeam.core.InputException;

/** Decodes users' text files: UTF-8, UTF-16 or UTF-32 by their marks, and Windows-1252 for what is not UTF-8. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 1 << 20;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final char MALFORMED = '\uFFFD';

    private TextFiles() {}

    /** Opens a file of any size as bytes; the stream supports {@code mark}. */
    public static InputStream openBytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not a file");
        }
        try {
            // A channel's stream seeks to tell how much is available, which a pipe refuses.
            boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
            return new BufferedInputStream(
                    pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file), 1 << 16);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Reads a small file whole, with every line ending turned into {@code \n}. */
    public static String read(Path file, int maxBytes) {
        try (InputStream in = openBytes(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new InputException(file + ": is larger than the limit of " + maxBytes + " bytes");
            }
            StringWriter text = new StringWriter();
            decode(file, new ByteArrayInputStream(bytes)).transferTo(text);
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Words a failure to read a user's file. */
    public static InputException unreadable(Path file, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "no such file"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : "cannot be read: " + cause.getMessage();
        return new InputException(file + ": " + reason);
    }

    /** Decodes a stream that supports {@code mark}, less its byte-order mark. */
    public static BufferedReader decode(Path file, InputStream in) throws IOException {
        in.mark(SNIFFED_BYTES);
        byte[] head = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charsetOf(file, head)), 1 << 16);
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    private static Charset charsetOf(Path file, byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\u00ff\u00fe\0\0") || bytes.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (bytes.startsWith("\u00ff\u00fe") || bytes.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        if (bytes.startsWith("PK\3\4") || bytes.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(file + ": is a workbook or an archive, not text; save it as CSV or plain text");
        }
        if (bytes.indexOf(0) >= 0) {
            return unmarkedUtf16(file, head);
        }
        // One stray byte does not make a file legacy text; a legacy file has hardly any valid UTF-8 sequence.
        int evidence = new String(head, StandardCharsets.UTF_8)
                .chars()
                .filter(c -> c > 0x7f)
                .map(c -> c == MALFORMED ? -1 : 1)
                .sum();
        return evidence >= 0 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    /** Mostly ASCII text in UTF-16 has a zero in every other byte. */
    private static Charset unmarkedUtf16(Path file, byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) < head.length / 3.0 || Math.min(zeros[0], zeros[1]) > head.length / 50) {
            throw new InputException(file + ": is not a text file (it holds zero bytes)");
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
