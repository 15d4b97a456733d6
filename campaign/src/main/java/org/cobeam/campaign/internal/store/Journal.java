package org.cobeam.campaign.internal.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.CRC32;
import org.cobeam.campaign.spi.Task;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of finished tasks. Each process appends to a file of its own, so processes cannot damage each other's
 * work, and each record has a checksum, so one that was cut short counts as not done.
 *
 * <p>A record is its body's length and CRC-32, then the body: the task and its outcome.
 */
public final class Journal implements Closeable {
    static final String SUFFIX = ".journal";
    private static final int FRAME_BYTES = 2 * Integer.BYTES;

    private final Path directory;
    private final Map<Task, Place> places = new HashMap<>();
    private final Path ownFile;
    private @Nullable OutputStream out;
    private long written;
    private boolean broken;

    private record Place(Path file, long offset, int length) {}

    /** Reads the index of all journal files in a directory. */
    Journal(Path directory) throws IOException {
        this.directory = directory;
        this.ownFile = directory.resolve(UUID.randomUUID() + SUFFIX);
        if (Files.isDirectory(directory)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*" + SUFFIX)) {
                for (Path file : files) {
                    index(file);
                }
            }
        }
    }

    private void index(Path file) throws IOException {
        long size = Files.size(file);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            long offset = 0;
            while (size - offset > FRAME_BYTES) {
                int length = in.readInt();
                int checksum = in.readInt();
                if (length <= 0 || length > size - offset - FRAME_BYTES) {
                    return;
                }
                byte[] body = in.readNBytes(length);
                offset += FRAME_BYTES + length;
                if (checksum(body) == checksum) {
                    DataInputStream fields = new DataInputStream(new ByteArrayInputStream(body));
                    Task task = new Task(fields.readUTF(), fields.readInt(), fields.readLong(), fields.readInt());
                    places.put(task, new Place(file, offset - fields.available(), fields.available()));
                }
            }
        }
    }

    private static int checksum(byte[] body) {
        CRC32 crc = new CRC32();
        crc.update(body);
        return (int) crc.getValue();
    }

    public synchronized boolean has(Task task) {
        return places.containsKey(task);
    }

    /** Hands the outcome to the operating system before it returns, so that it outlives this process. */
    public synchronized void put(Task task, byte[] outcome) throws IOException {
        if (has(task) || broken) {
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream fields = new DataOutputStream(bytes);
        fields.writeUTF(task.point());
        fields.writeInt(task.scheme());
        fields.writeLong(task.firstDrop());
        fields.writeInt(task.drops());
        fields.write(outcome);
        byte[] body = bytes.toByteArray();
        if (out == null) {
            Files.createDirectories(directory);
            out = Files.newOutputStream(ownFile);
        }
        // If the write fails, the campaign ends; nothing may follow the torn record meanwhile.
        broken = true;
        out.write(ByteBuffer.allocate(FRAME_BYTES + body.length)
                .putInt(body.length)
                .putInt(checksum(body))
                .put(body)
                .array());
        broken = false;
        written += FRAME_BYTES + body.length;
        places.put(task, new Place(ownFile, written - outcome.length, outcome.length));
    }

    public synchronized byte[] get(Task task) throws IOException {
        Place place = Objects.requireNonNull(places.get(task), "the task is not finished");
        try (RandomAccessFile in = new RandomAccessFile(place.file().toFile(), "r")) {
            byte[] outcome = new byte[place.length()];
            in.seek(place.offset());
            in.readFully(outcome);
            return outcome;
        }
    }

    /** Deletes every outcome. Call it before the first {@link #put}. */
    public synchronized void clear() throws IOException {
        for (Place place : places.values()) {
            Files.deleteIfExists(place.file());
        }
        places.clear();
    }

    /** Copies the outcomes that this journal lacks. */
    public void addAll(Journal other) throws IOException {
        for (Task task : other.tasks()) {
            if (!has(task)) {
                put(task, other.get(task));
            }
        }
    }

    private synchronized List<Task> tasks() {
        return List.copyOf(places.keySet());
    }

    @Override
    public synchronized void close() throws IOException {
        broken = true;
        if (out != null) {
            out.close();
        }
    }
}
