package org.cobeam.campaign.spi.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams arrays into a NumPy .npz archive. It does not compress, since channels look like noise. */
final class NpzWriter implements Closeable {
    private static final String MAGIC_AND_VERSION = "\u0093NUMPY\u0001\u0000";
    private static final int HEADER_ALIGNMENT = 64;
    /** One date for all entries, so that the same scenario gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;

    NpzWriter(OutputStream out) {
        zip = new WideZipStream(out);
        zip.setLevel(Deflater.NO_COMPRESSION);
    }

    /** Starts an array of a little-endian NumPy type such as {@code c8}, and returns where its values go, in C order. */
    OutputStream begin(String name, String type, List<Long> shape) throws IOException {
        ZipEntry entry = new ZipEntry(name + ".npy");
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        String text = "{'descr': '<" + type + "', 'fortran_order': False, 'shape': ("
                + shape.stream().map(length -> length + ",").collect(Collectors.joining(" ")) + "), }";
        int used = MAGIC_AND_VERSION.length() + Short.BYTES + text.length() + 1;
        text += " ".repeat(Math.floorMod(-used, HEADER_ALIGNMENT)) + "\n";
        zip.write(MAGIC_AND_VERSION.getBytes(StandardCharsets.ISO_8859_1));
        zip.write(new byte[] {(byte) text.length(), (byte) (text.length() >> Byte.SIZE)});
        zip.write(text.getBytes(StandardCharsets.ISO_8859_1));
        return zip;
    }

    static void writeLong(OutputStream out, long value) throws IOException {
        out.write(ByteBuffer.allocate(Long.BYTES)
                .putLong(Long.reverseBytes(value))
                .array());
    }

    static void writeDouble(OutputStream out, double value) throws IOException {
        writeLong(out, Double.doubleToLongBits(value));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The JDK's stream goes to zlib and back for every 512 bytes. */
    private static final class WideZipStream extends ZipOutputStream {
        WideZipStream(OutputStream out) {
            super(out);
            buf = new byte[1 << 18];
        }
    }
}
