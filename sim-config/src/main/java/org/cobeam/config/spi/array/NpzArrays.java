package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cobeam.core.InputException;

/** Reads NumPy's .npz archives. An uncompressed array is mapped, so it may have any size. */
final class NpzArrays {
    private static final int MOST_MEMBERS = 10_000;
    private static final int LOCAL_SIGNATURE = 0x04034b50;
    private static final int LOCAL_HEADER_BYTES = 30;
    private static final int LOCAL_NAME_LENGTH_AT = 26;
    private static final long UNKNOWN = -1;

    private NpzArrays() {}

    static ArrayFile open(Path file) {
        List<ArrayFile.Entry> entries = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile());
                FileChannel channel = FileChannel.open(file)) {
            if (zip.size() > MOST_MEMBERS) {
                throw new InputException(file + ": has more than the limit of " + MOST_MEMBERS + " arrays");
            }
            long next = 0;
            for (ZipEntry member : zip.stream().toList()) {
                long start = dataStart(channel, next, member);
                next = start == UNKNOWN ? UNKNOWN : start + member.getCompressedSize();
                if (member.getName().endsWith(".npy")) {
                    entry(file, zip, member, member.getMethod() == ZipEntry.STORED ? start : UNKNOWN)
                            .ifPresent(entries::add);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file.toString());
        }
        return new ArrayFile(file, false, entries, ArrayFile.CellArrays.NONE);
    }

    /** The JDK does not tell where a member lies. NumPy writes them one after the other, so their headers can be followed. */
    private static long dataStart(FileChannel channel, long headerAt, ZipEntry member) throws IOException {
        byte[] name = member.getName().getBytes(StandardCharsets.UTF_8);
        ByteBuffer header =
                ByteBuffer.allocate(LOCAL_HEADER_BYTES + name.length).order(ByteOrder.LITTLE_ENDIAN);
        if (headerAt < 0
                || channel.read(header, headerAt) < header.capacity()
                || header.getInt(0) != LOCAL_SIGNATURE
                || header.getChar(LOCAL_NAME_LENGTH_AT) != name.length
                || !header.slice(LOCAL_HEADER_BYTES, name.length).equals(ByteBuffer.wrap(name))) {
            return UNKNOWN;
        }
        long start = headerAt + header.capacity() + header.getChar(LOCAL_NAME_LENGTH_AT + Short.BYTES);
        return member.getSize() <= channel.size() - start || member.getMethod() != ZipEntry.STORED ? start : UNKNOWN;
    }

    private static Optional<ArrayFile.Entry> entry(Path file, ZipFile zip, ZipEntry member, long start)
            throws IOException {
        String name = member.getName().replaceFirst("\\.npy$", "");
        String label = ArrayFile.label(file, name);
        if (start == UNKNOWN) {
            Expansion.check(label, (double) member.getSize());
        }
        try (InputStream in = zip.getInputStream(member)) {
            NpyHeader header = NpyHeader.read(label, in);
            if (!header.numeric()) {
                return Optional.empty();
            }
            header.checkLength(member.getSize() - header.dataOffset());
            return Optional.of(new ArrayFile.Entry(
                    name, header.shape(), header.type().complex(), () -> read(file, member, header, start)));
        }
    }

    private static NumericArray read(Path file, ZipEntry member, NpyHeader header, long start) {
        try (ZipFile zip = new ZipFile(file.toFile());
                InputStream in = zip.getInputStream(member)) {
            CRC32 checksum = new CRC32();
            checksum.update(in.readNBytes(header.dataOffset()));
            if (start == UNKNOWN) {
                Expansion.checkRoom(header.label(), (double) header.dataBytes());
            }
            List<ByteBuffer> data = start == UNKNOWN
                    ? PackedValues.copy(in, header.dataBytes())
                    : PackedValues.map(file, start + header.dataOffset(), start + member.getSize());
            data.forEach(segment -> checksum.update(segment.duplicate()));
            if (checksum.getValue() != member.getCrc()) {
                throw damaged(header.label());
            }
            return header.array(data);
        } catch (IOException e) {
            throw damaged(header.label());
        }
    }

    private static InputException damaged(String label) {
        return new InputException(label + ": the archive is truncated or damaged");
    }
}
