package org.cobeam.campaign.spi.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.campaign.Progress;
import org.cobeam.campaign.spi.FileErrors;
import org.cobeam.campaign.spi.MemoryLimit;
import org.cobeam.campaign.spi.Scratch;
import org.cobeam.core.InputException;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.TrueChannels;
import org.cobeam.scenario.spi.drop.Deployment;

/**
 * Streams a scenario's true channels to a .npz file: {@code h} [drop, time, subband, cell, user, user antenna, antenna] with
 * path gain and without transmit power, {@code gain_db} [drop, cell, user] and {@code serving} [drop, user] at time 0, {@code
 * time_s} and {@code frequency_hz}. The file appears whole or not at all.
 */
public final class ChannelExport {
    private static final int BYTES_PER_WRITE = 1 << 18;

    private final TrueChannels channels;
    private final Carrier carrier;
    private final long drops;

    // One cell's links on one subband.
    private final double[] ofCell;
    private final float[] rounded;

    /** Checks the scenario, and throws an {@link InputException} that names any mistake. */
    public ChannelExport(Point point) {
        try {
            channels = new TrueChannels(point);
        } catch (InputException mistake) {
            throw point.locate(mistake);
        }
        MemoryLimit.threads(channels.memoryBytes());
        carrier = point.settings().carrier();
        drops = point.settings().campaign().drops();
        ofCell = point.settings()
                .channelLayout()
                .allocateLinks(Math.toIntExact(channels.shape().get(3)));
        rounded = new float[ofCell.length];
    }

    /** Returns the shape of {@code h}. */
    public List<Long> shape() {
        return Stream.concat(Stream.of(drops), channels.shape().stream()).toList();
    }

    /** Returns the size of {@code h}, which is nearly that of the file. */
    public double bytes() {
        return shape().stream().mapToDouble(length -> length).reduce(2 * Float.BYTES, (a, b) -> a * b);
    }

    public void write(Path file, Progress progress) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder; name a file, such as channels.npz");
        }
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            Files.createDirectories(folder);
            checkRoom(file, Files.getFileStore(folder).getUsableSpace());
        } catch (IOException e) {
            throw new InputException(
                    String.valueOf(FileErrors.explain("cannot write " + file, e).getMessage()));
        }
        channels.notes().forEach(note -> progress.note("Note: " + note));
        channels.warnings().forEach(warning -> progress.note("Warning: " + warning));
        try (Scratch scratch = new Scratch(file)) {
            Path whole = scratch.path().resolve("channels.npz");
            try (NpzWriter npz = new NpzWriter(new BufferedOutputStream(Files.newOutputStream(whole)))) {
                writeArrays(npz, scratch.path(), progress);
            }
            Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw FileErrors.explain("cannot write " + file, e);
        }
    }

    private void checkRoom(Path file, long freeBytes) {
        if (bytes() > freeBytes) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: h of shape %s takes %.1f GB, and the disk has %.1f GB free; lower drops or duration",
                    file,
                    shape(),
                    bytes() / 1e9,
                    freeBytes / 1e9));
        }
    }

    /** An archive takes one array at a time, so the gains and serving cells wait in files while h is written. */
    private void writeArrays(NpzWriter npz, Path scratch, Progress progress) throws IOException {
        Path gains = scratch.resolve("gains");
        Path serving = scratch.resolve("serving");
        OutputStream h = new BufferedOutputStream(npz.begin("h", "c8", shape()), BYTES_PER_WRITE);
        try (OutputStream gainsOut = new BufferedOutputStream(Files.newOutputStream(gains));
                OutputStream servingOut = new BufferedOutputStream(Files.newOutputStream(serving))) {
            ByteBuffer buffer =
                    ByteBuffer.allocate(Float.BYTES * rounded.length).order(ByteOrder.LITTLE_ENDIAN);
            for (long number = 0; number < drops; number++) {
                TrueChannels.Drop drop = channels.open(number);
                writeLargeScale(drop.deployment(), gainsOut, servingOut);
                for (long slot = 0; slot < channels.slots(); slot++) {
                    progress.advanced(number * channels.slots() + slot, drops * channels.slots());
                    drop.deployment().advanceTo(slot * carrier.slotNs());
                    drop.channels().advanceTo(slot);
                    writeSlot(drop, buffer, h);
                }
            }
            h.flush();
        }
        progress.advanced(drops * channels.slots(), drops * channels.slots());
        long cells = shape().get(3);
        long users = shape().get(4);
        Files.copy(gains, npz.begin("gain_db", "f8", List.of(drops, cells, users)));
        Files.copy(serving, npz.begin("serving", "i8", List.of(drops, users)));
        writeAxis(npz, "time_s", channels.slots(), slot -> slot * carrier.slotNs() / 1e9);
        writeAxis(
                npz,
                "frequency_hz",
                carrier.subbands(),
                subband -> carrier.frequencyHz() + carrier.subbandOffsetHz((int) subband));
    }

    private void writeLargeScale(Deployment links, OutputStream gains, OutputStream serving) throws IOException {
        for (int cell = 0; cell < links.cells(); cell++) {
            double sentSnr = channels.sentSnr(links, cell);
            for (int user = 0; user < links.users(); user++) {
                NpzWriter.writeDouble(gains, Decibels.fromRatio(links.meanSnr(cell, user) / sentSnr));
            }
        }
        for (int user = 0; user < links.users(); user++) {
            NpzWriter.writeLong(serving, links.servingCell(user));
        }
    }

    private void writeSlot(TrueChannels.Drop drop, ByteBuffer buffer, OutputStream out) throws IOException {
        Deployment links = drop.deployment();
        int[] cells = IntStream.range(0, links.cells()).toArray();
        int[] everyone = IntStream.range(0, links.users()).toArray();
        for (int subband = 0; subband < carrier.subbands(); subband++) {
            drop.channels().expect(cells, cells.length, everyone, everyone.length, subband);
            for (int cell = 0; cell < links.cells(); cell++) {
                drop.channels().read(cell, everyone, 0, everyone.length, subband, ofCell);
                double scale = 1 / Math.sqrt(channels.sentSnr(links, cell));
                for (int i = 0; i < ofCell.length; i++) {
                    rounded[i] = (float) (scale * ofCell[i]);
                }
                buffer.asFloatBuffer().put(rounded);
                out.write(buffer.array(), buffer.arrayOffset(), buffer.capacity());
            }
        }
    }

    private static void writeAxis(NpzWriter npz, String name, long length, LongToDoubleFunction values)
            throws IOException {
        OutputStream out = npz.begin(name, "f8", List.of(length));
        for (long i = 0; i < length; i++) {
            NpzWriter.writeDouble(out, values.applyAsDouble(i));
        }
    }
}
