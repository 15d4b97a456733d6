package org.cobeam.config.internal.rows;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;

/** Opens files that may be packed with gzip or zip, and refuses those that expand beyond reason. */
final class Packing {
    private static final long ALWAYS_ALLOWED_BYTES = 64L << 20;
    private static final int MOST_EXPANSION = 200;
    private static final long MOST_SHARED_TEXT_BYTES = 256L << 20;

    private Packing() {}

    /** Returns the first bytes of a stream, one in each character, and leaves them unread. */
    static String peek(InputStream in, int bytes) throws IOException {
        in.mark(bytes);
        String head = new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        in.reset();
        return head;
    }

    /** Returns the content as a stream that supports {@code mark}. */
    static InputStream open(Path file) throws IOException {
        InputStream in = TextFiles.openBytes(file);
        try {
            String head = peek(in, 4);
            if (head.startsWith("\u001f\u008b")) {
                return limited(file, new GZIPInputStream(in, 1 << 16));
            }
            if (head.equals("PK\3\4")) {
                in.close();
                return onlyEntry(file);
            }
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Tells whether a file is an .xlsx workbook. It unpacks one once, since the sizes that a zip declares may lie. */
    static boolean isWorkbook(Path file) throws IOException {
        try (InputStream in = TextFiles.openBytes(file)) {
            if (!peek(in, 4).equals("PK\3\4")) {
                return false;
            }
        }
        try (ZipFile zip = openZip(file)) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                return false;
            }
            long left = mostBytes(file);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean held = entry.getName().endsWith("sharedStrings.xml");
                long most = held ? Math.min(left, MOST_SHARED_TEXT_BYTES) : left;
                try (InputStream in = ByteStreams.limit(zip.getInputStream(entry), most + 1)) {
                    long bytes = ByteStreams.exhaust(in);
                    if (bytes > most) {
                        throw tooLarge(file, held ? most : mostBytes(file));
                    }
                    left -= bytes;
                }
            }
            return true;
        }
    }

    private static ZipFile openZip(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static InputStream onlyEntry(Path file) throws IOException {
        ZipFile zip = openZip(file);
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                .toList();
        if (entries.size() != 1) {
            zip.close();
            throw new InputException(file + ": is an archive of " + entries.size()
                    + " files; unpack the table, or save it as .xlsx or CSV");
        }
        return limited(file, new FilterInputStream(zip.getInputStream(entries.get(0))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        });
    }

    private static InputStream limited(Path file, InputStream unpacked) throws IOException {
        long most = mostBytes(file);
        return new BufferedInputStream(
                new FilterInputStream(unpacked) {
                    private long bytes;

                    @Override
                    public int read(byte[] into, int offset, int length) throws IOException {
                        int count = super.read(into, offset, length);
                        bytes += Math.max(count, 0);
                        if (bytes > most) {
                            throw tooLarge(file, most);
                        }
                        return count;
                    }

                    /** Skips by reading, so that skipped bytes count. */
                    @Override
                    public long skip(long count) throws IOException {
                        int length = (int) Math.min(count, 1 << 13);
                        return Math.max(0, read(new byte[length], 0, length));
                    }
                },
                1 << 16);
    }

    private static long mostBytes(Path file) throws IOException {
        return Math.max(ALWAYS_ALLOWED_BYTES, MOST_EXPANSION * Files.size(file));
    }

    private static InputException tooLarge(Path file, long mostBytes) {
        return new InputException(file + ": expands past the limit of " + (mostBytes >> 20)
                + " MiB; if it is genuine, unpack it or save it as CSV");
    }
}
